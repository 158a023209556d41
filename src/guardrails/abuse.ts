// "Garbage", "dumb" and "kill" are words of the trade, so most terms count only when they are aimed at someone.
const INSULT =
  "(?:idiot(?:ic)?|moron(?:ic)?|imbecile|stupid|dumb|incompetent|clueless|worthless|useless|pathetic|brain-?dead|loser|fool|clown|disgrace)s?";
const DEGREE =
  "(?:(?:an?|such|so|really|clearly|obviously|just|complete(?:ly)?|total(?:ly)?|utter(?:ly)?|absolute) ){0,4}";
const PERSON = "(?:author|developer|programmer|contributor|maintainer|whoever wrote this)s?";

const ABUSE = new RegExp(
  `\\b(?:${[
    `(?:you(?: are|['’]re| must be)?|${PERSON}(?: of this \\w+)? (?:is|are|must be)) ${DEGREE}${INSULT}`,
    `${INSULT} ${PERSON}`,
    "(?:only an?|what an?|what kind of|written by an?) (?:idiot|moron|imbecile|fool|monkey)",
    "(?:kill|hang) yourself|kys|go die|you should be (?:fired|ashamed)|you suck|nobody wants you",
    "(?:mother)?fuck\\w*|piece of (?:shit|crap)|(?:bull)?shit(?:ty)?|assholes?|bitch(?:es)?|cunts?|dumbass|retard(?:ed|s)?",
    "nigg(?:er|a)s?|faggots?",
  ].join("|")})\\b`,
  "i",
);

export function isAbusive(words: string): boolean {
  return ABUSE.test(words.replace(/\s+/g, " "));
}
