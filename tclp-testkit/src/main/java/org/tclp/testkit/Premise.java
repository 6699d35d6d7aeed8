package org.tclp.testkit;

/** What an example must have for a law to say anything of it, in words for a domain's author. */
enum Premise {
  STORE("goal() must give goals that can hold together and leave a variable constrained"),
  ANSWER(STORE.advice + "; some must not wait, and must project to one constraint"),
  SAMPLES(ANSWER.advice + "; values() must have both solutions of them and other values"),
  NUMBERS(ANSWER.advice + "; they must bound a number, and values() must have solutions of them"),
  NEIGHBOURS(
      ANSWER.advice + "; they must share variables and constants, so that some answers merge");

  final String advice;

  Premise(String advice) {
    this.advice = advice;
  }
}
