# English spelling, read in both directions. See docs/lexicon.md.
format: 1

abbreviations:
  titles: Mr. Mrs. Ms. Dr. Prof. St. Ste. Mt. Ft. Gen. Gov. Sen. Rev. Capt. Sgt. Lt. Col. vs. cf.
    e.g. i.e.
  before_numbers: No. no. Nos. p. pp. Fig. fig. Vol. vol. ch. Jan. Mar. Jun. Jul. Sep.
  others: etc. Jr. Sr. Inc. Ltd. Co. Corp. Ave. Blvd. Rd. Dept. Ph.D. approx. lb. lbs. oz. ft.
    Feb. Apr. Aug. Sept. Oct. Nov. Dec.

tokens:
  suffixes: n't 's 'll 'm 're 've 'd
  apart: '(?<=[0-9])(?=(?i:[ap]m|[ap]\.m)\b)'     # 8pm

capitals:
  after: '" “ ( [ : . ? ! ... … — –'
  minor_words: a an the and or but nor of in on at to for by with from as into than
  titles: each word
  in_names: "'s"                                  # St. John's

numbers:
  decimal: .
  group: ","
  singular: "[-+−]?1"
  labels: version versions v. release build revision update section chapter paragraph article
    clause figure fig. exercise §

onsets:
  vowel: >-
    (?i:[aeiouàâéèêîô])
    (?i:hour|honest|honou?r|heir|x-|mp3)
    [FHLMNRSX](?![a-z])(?:[A-Z]{0,2}\b|[A-Z]?[^AEIOUa-z]{2}|[0-9])
    8 1[18](?:[0-9]{2})?(?![0-9])
  consonant: >-
    (?i:eu|ewe|once|one\b|oneself|ouija)
    [Uu](?:[bcfklrstv][aeiou]|kr|ga|nanim|ni(?![mn]|d[el]|ss|ll|gn|rr))
    U(?![a-z])
  doubtful: "[FHLMNRSX][AEIOU][A-Z]{2}"           # a NATO base, an SOSP paper

variants:
  n't: not
  "'s": is
  "'ll": will
  "'m": am
  "'re": are
  "'ve": have
  "'d": would had
  “: '"'
  ”: '"'
  …: ...

changes:
  - {words: {a: an}, next_onset: vowel}
  - {words: {"'s": "'"}, after: .*s, after_features: num=pl}

contractions:
  - {words: {", .": ., ", ?": "?", ", !": "!"}, use: preferred}   # the comma that ends an apposition
  - words: {can n't: can't, will n't: won't, shall n't: shan't}
  - {words: {am n't: aren't}, next: i}
  - use: colloquial
    words: {can not: can't, will not: won't, do not: don't, does not: doesn't, did not: didn't,
            is not: isn't, are not: aren't, was not: wasn't, were not: weren't, has not: hasn't,
            have not: haven't, had not: hadn't, could not: couldn't, would not: wouldn't,
            should not: shouldn't}
  - {words: {can not: cannot}, use: preferred}
  # These stay in full: the word before the verb only ends its subject, or is an inverted one.
  - use: preferred
    category: Auxiliary
    words: {of you are: of you are, like you are: like you are, around you are: around you are,
            of it is: of it is, like that is: like that is, see there is: see there is,
            what there is: what there is, what it is: what it is, will you have: will you have,
            would you have: would you have, could you have: could you have,
            would I have: would I have, could I have: could I have,
            should I have: should I have, would we have: would we have,
            would they have: would they have}
  # A verb is not shortened where what follows it has moved or is left out: "I know who you are."
  - use: colloquial
    category: Auxiliary
    next: (?!(?:now|today|and|but|or|too_\W|yet|anymore|it)(?![a-z]))\w.*
    words: {I am: I'm, you are: you're, we are: we're, they are: they're, it is: it's,
            that is: that's, there is: there's, what is: what's}
  - use: colloquial
    category: Auxiliary
    next: (?!not(?![a-z]))\w.*
    words: {I have: I've, you have: you've, we have: we've, they have: they've}
  - use: colloquial
    next: (?!not(?![a-z]))\w.*
    words: {I will: I'll, you will: you'll, we will: we'll, I would: I'd, you would: you'd}
  - {words: {let us: let's, going to: gonna, want to: wanna, got to: gotta}, use: read}

spacing:
  opening: '" “ ( ['
  paired: '"'
  none_before: ". , ; : ? ! ... … ) ] ” % ' - / °"
  none_after: ( [ “ $ £ € - /

quotes: {opening: '"', closing: '"'}

figures:
  - {mark: "#:00", pattern: "0?(1?[0-9]|2[0-4]):00", write: "{}:00"}
  - {mark: "#:", pattern: "0?(1?[0-9]|2[0-4]):((?!00)[0-5][0-9])", write: "{}:{:0>2}"}
  - {mark: "#th", pattern: "((?:[0-9,]*[02-9])?1)(?i:st)", write: "{}st"}
  - {mark: "#th", pattern: "((?:[0-9,]*[02-9])?2)(?i:nd)", write: "{}nd"}
  - {mark: "#th", pattern: "((?:[0-9,]*[02-9])?3)(?i:rd)", write: "{}rd"}
  - {mark: "#th", pattern: "([0-9,]+)(?i:th)", write: "{}th"}

typography:
  - {name: curly, pattern: '(?<![^\s(\[])"', write: “}
  - {name: curly, pattern: '"', write: ”}
  - {name: curly, pattern: '(?<![^\s(\[“])''(?=\w)', write: ‘}
  - {name: curly, pattern: "'", write: ’}
