# French spelling, read in both directions. See docs/lexicon.md.
format: 1

abbreviations:
  titles: M. MM. Mme. Mlle. Mr. Mrs. Dr. Pr. St. Ste. Mt. cf. c.-à-d.
  before_numbers: p. pp. art. chap. fig. vol. tél.
  others: etc. av. apr. J.-C. boul. env. ex. Inc. Jr. janv. févr. avr. juil. oct. nov. déc.

tokens:
  prefixes: l' d' qu' j' m' t' s' n' c' ç' jusqu' lorsqu' puisqu' quoiqu'
  links: -t-
  after_hyphen: je tu il elle on nous vous ils elles ce le la les lui leur moi toi y en ci là
    m' t'
  apart: '(?<=[0-9])(?=[hH](?:[0-5][0-9])?\b) (?<=[0-9\s][hH])(?=[0-5][0-9]\b)'  # 14h30
  letters: {œ: oe, Œ: Oe, æ: ae}

capitals:
  after: '« " “ ( [ : . ? ! ... … — –'
  minor_words: le la les l' un une des du de d' à au aux et ou en dans sur pour par avec
  unaccented: {A: à â, E: é ê, I: î, C: ç, O: ô}  # A demain, Etes-vous, Ca va
  accents: {a: à â, c: ç, e: é è ê, i: î ï, o: ô, u: ù û}  # UN ELEVE TRES AGE

numbers:
  decimal: ","
  group: "\u00a0"
  singular: '[-+−]?[01](\.[0-9]+)?'
  labels: version versions v. révision section chapitre paragraphe article clause figure fig.
    tableau exercice §

onsets:
  vowel: (?i:[aeiouàâäéèêëîïôöùûœæh]|y(?![aeiouéèâ])|yeux)
  # An entry's `h` tag does the same; these serve the grammar's terminals too.
  consonant: >-
    onz oui\b ouistiti ouïe?-dire uhlan
    ha(?:ch|ie|ill|in|ï|is\b|it\b|l[lot]e?s?\b|le[rt]|lte|g)
    ha(?:m[abps]|meau|n|pp|r[ace-gin-p]|rd|sard|u|v|y)
    hâ hé(?:r(?:os|on|iss|aut)|l[ae]r) he(?:nn|rni|rs|urt) hê hi(?:bou|de|érar|pp(?:ie|y))
    ho(?:bb|c|ld|ll|mard|me\b|ng|nt|qu|rde|rs\b|t|u|w) hu(?:blot|ch|[eé]|it|mer|pp|rl|ss|tt)
  doubtful: "[HhYy]"

variants:
  H: h
  '"': « »
  “: «
  ”: »
  …: ...

changes:
  # A word that follows a hyphen is not elided: "est-ce un chat", "donne-le à Marie".
  - words: {le: l', la: l', de: d', que: qu', je: j', me: m', te: t', se: s', ne: n',
            jusque: jusqu', lorsque: lorsqu', puisque: puisqu', quoique: quoiqu'}
    after: (?!-$).*
    next_onset: vowel
  - {words: {si: s'}, next: il ils}
  - {words: {ce: cet}, category: Determiner, next_onset: vowel}
  - {words: {ce: c'}, except: Determiner, after: (?!-$).*, next: est était étaient eût en(?!_quoi)}
  - {words: {ce: ç'}, except: Determiner, after: (?!-$).*, next: a avait aura aurait allait}
  - {words: {ma: mon, ta: ton, sa: son}, next_onset: vowel}
  - words: {beau: bel, nouveau: nouvel, vieux: vieil, fou: fol, mou: mol}
    category: Adjective
    features: num=sg
    next_onset: vowel
    next_category: Noun
  - {words: {"-": -t-}, after: ".*[aec]", next: il elle on}
  - endings: {e: es, va: vas}                     # manges-en, vas-y
    category: Verb
    features: form=imperative
    next: -_en -_y

contractions:
  - {words: {tu es: t'es, tu as: t'as, tu étais: t'étais, tu avais: t'avais}, use: read}
  - {words: {", .": ., ", ?": "?", ", !": "!"}, use: preferred}   # the comma that ends an apposition
  - {words: {"? !": "?!"}, use: preferred}
  - {words: {que on: que l'on, si on: si l'on, où on: où l'on, et on: et l'on}, use: read}
  - {words: {plus on: plus l'on, ou on: ou l'on}, use: read}
  - use: preferred                                # "y" is not said before these
    words: {y irai: irai, y iras: iras, y ira: ira, y irons: irons, y irez: irez, y iront: iront,
            y irais: irais, y irait: irait, y irions: irions, y iriez: iriez, y iraient: iraient}
  - {words: {de le: du, de les: des, à le: au, à les: aux}, category: Article}
  - words: {de lequel: duquel, de lesquels: desquels, de lesquelles: desquelles,
            à lequel: auquel, à lesquels: auxquels, à lesquelles: auxquelles}
  - words: {"- moi - en": -m'en, "- me - en": -m'en, "- me en": -m'en,
            "- toi - en": -t'en, "- te - en": -t'en, "- te en": -t'en,
            peux - je: puis-je}

spacing:
  opening: « " “ ( [
  paired: '"'
  none_before: . , ... … ) ] ” - -t- /
  none_after: ( [ “ - -t- /
  no_break_before: "? ! : ; » % $ € £"
  no_break_after: «

quotes: {opening: "«\u00a0", closing: "\u00a0»"}

figures:
  - {mark: "#:", pattern: "0?(1?[0-9]|2[0-4]):([0-5][0-9])"}
  - {mark: "#er", pattern: "(1)(?i:er|ᵉʳ)", write: "{}er"}
  - {mark: "#re", pattern: "(1)(?i:re|[eè]re|ʳᵉ)", write: "{}re"}
  - {mark: "#er", pattern: "(2)(?i:nd)"}
  - {mark: "#re", pattern: "(2)(?i:nde)"}
  - {mark: "#er", pattern: "([2-9]|[0-9]{2,})(?i:e|è|i?[eè]me|ᵉ)", write: "{}e"}
  - {mark: "#re", pattern: "([2-9]|[0-9]{2,})(?i:e|è|i?[eè]me|ᵉ)", write: "{}e"}

typography:
  - {name: curly, pattern: '(?<![^\s(\[])''(?=\w)', write: ‘}
  - {name: curly, pattern: "'", write: ’}
  - {name: canadian, pattern: '\u00a0(?=[?!;])', write: ""}
  - {name: tight, pattern: '\u00a0(?=[?!;:»]) (?<=«)\u00a0', write: ""}
  - {name: narrow, pattern: '\u00a0(?=[?!;»%0-9]) (?<=«)\u00a0', write: "\u202f"}
  - {name: plain, pattern: '[\u00a0\u202f]', write: " "}
