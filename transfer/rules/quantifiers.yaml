# Possessive and indefinite pronouns, and "all" and "both".
format: 1

rules:
  # "This is mine" is "c'est à moi".
  - en: "(x / be.v :ARG2 (o / one_thing.n :number sg :poss y))"
    fr: "(x / à.prep :ARG2 y)"
    cost: -0.5
    if_fr: ["(x :tense t)", "(y :class human)"]
  - en: "(x / be.v :ARG2 (o / one_thing.n :number pl :poss y))"
    fr: "(x / à.prep :ARG2 y)"
    mainly: en-fr
    cost: -0.5
  - en: "(p / belonging_to.prep)"
    fr: "(p / à.prep)"
    mainly: fr-en
    cost: -0.5
    if_fr: ["(n :det indef :ARG1-of p)", "(p :ARG2 (y :class pronoun))"]
  - en: "(x :det indef :number sg :ARG1-of (p / belonging_to.prep :ARG2 y))"
    fr: "(u / un.num :of (x :number pl :poss y))"
    mainly: en-fr
    cost: -0.3
    if_en: "(y :class pronoun)"

  # "Quelque chose de nouveau" holds no adverb, and nothing that is needed does the eating.
  - en: "(x / something.pron)"
    fr: "(x / quelque_chose.pron)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(x :ARG1-of (a / *.adj))"
  - en: "(x :task v)"
    fr: "(x :task v)"
    mainly: en-fr
    cost: -0.8
    if_en: "(w / want.v|need.v|like.v|have.v|there_be.v :ARG2 x)"
    unless_en: ["(x :class human|animal)", "(x / time.n|money.n|room.n)"]
  - {en: "(x / something.pron :ARG1-of (a / other.adj))", fr: "(x / autre_chose.pron)", cost: -0.3}
  - en: "(v :ARG1 (x / not_everyone.pron))"
    fr: "(v :polarity - :ARG1 (x / tout_le_monde.pron))"
    cost: -0.3
    unless_en: "(v :polarity -)"
  - en: "(v :ARG1 (x / not_everything.pron))"
    fr: "(v :polarity - :ARG1 (x / tout.pron))"
    cost: -0.3
    unless_en: "(v :polarity -)"
  - en: "(v :ARG1 (x :whole (d / not_all.det)))"
    fr: "(v :polarity - :ARG1 (x :whole (d / tout.det)))"
    cost: -0.3
  - en: "(v :ARG2 (w :ARG1 (x / not_everyone.pron)))"
    fr: "(v :polarity - :ARG2 (w :ARG1 (x / tout_le_monde.pron)))"
    cost: -0.3
    if_en: "(v :tense t)"
    unless_en: "(w :tense u)"
    unless_fr: ["(w :tense u)", "(v :ARG1 s)"]
  - en: "(x / everyone.pron :rel r)"
    fr: "(x / celui.n :number pl :det def :whole (w / tout.det) :rel r)"
    cost: -0.5
  - en: "(x / one_thing.n :number sg :det def :ARG1-of (a / only.adj))"
    fr: "(x / celui.n :number sg :det def :ARG1-of (a / seul_unique.adj))"
    cost: -0.2

  # "All" and "both" leave their pronoun for the verb.
  - en: "(v :ARG1 (x :whole (d / all.det)))"
    fr: "(v :ARG1 x :ARG1-of (d / tous_flottant.adv))"
    mainly: en-fr
    cost: -1
    if_en: "(x / we.pron|you.pron|they.pron)"
  - en: "(v :ARG2 (x :whole (d / all.det)))"
    fr: "(v :ARG2 x :ARG1-of (d / tous_flottant.adv))"
    mainly: en-fr
    cost: -1
    if_en: ["(x / we.pron|you.pron|they.pron)", "(v / *.v)"]
    unless_en: "(v / *_about.v|*_on.v|*_of.v|*_with.v|count.v|depend.v|rely.v|need.v|think.v)"
  - en: "(v :ARG1 (x :whole (d / both.det)))"
    fr: "(v :ARG1 x :ARG1-of (d / tous_les_deux.adv))"
    mainly: en-fr
    cost: -1
    if_en: "(x / we.pron|you.pron|they.pron)"
  - en: "(v :ARG2 (x :whole (d / both.det)))"
    fr: "(v :ARG2 x :ARG1-of (d / tous_les_deux.adv))"
    mainly: en-fr
    cost: -1
    if_en: ["(x / we.pron|you.pron|they.pron)", "(v / *.v)"]
    unless_en: "(v / *_about.v|*_on.v|*_of.v|*_with.v|count.v|depend.v|rely.v|need.v|think.v)"
  - en: "(v :ARG2 (x :whole (d / all.det)))"
    fr: "(v :ARG2 x :ARG1-of (d / tous_flottant.adv))"
    mainly: fr-en
    cost: -0.5
    if_fr: "(x / ils.pron|elles.pron|vous.pron|nous.pron)"
    unless_fr: "(v :ARG1 (s / ils.pron|elles.pron|nous.pron|vous.pron))"
  - en: "(v :ARG2 (x :whole (d / both.det)))"
    fr: "(v :ARG2 x :ARG1-of (d / tous_les_deux.adv))"
    mainly: fr-en
    cost: -0.5
    if_fr: "(x / ils.pron|elles.pron|vous.pron|nous.pron)"
    unless_fr: "(v :ARG1 (s / ils.pron|elles.pron|nous.pron|vous.pron))"
  - {en: "(x / it.pron :whole (d / all.det))", fr: "(x / tout.pron)", mainly: en-fr, cost: -1}
  - en: "(v :ARG1 (x / it.pron) :ARG1-of (d / all_floating.adv))"
    fr: "(v :ARG1 (x / tout.pron))"
    mainly: en-fr
    cost: -1.5
  - en: "(v :ARG1 (x / that.pron|this.pron) :ARG1-of (d / all_floating.adv))"
    fr: "(v :ARG1 (x / ce.pron :whole (d / tout.det)))"
    mainly: en-fr
    cost: -1.5
  - {en: "(x / you.pron)", fr: "(x / vous.pron)", mainly: en-fr, if_en: "(x :count n)"}
  - en: "(x / you.pron)"
    fr: "(x / vous.pron)"
    mainly: en-fr
    if_en: "(v :ARG1 x :ARG1-of (d / all_floating.adv|both_floating.adv))"
  - {en: "(x / you.pron)", fr: "(x / vous.pron)", mainly: en-fr, if_en: "(x :whole d)"}
  - en: "(v :ARG1 (x / and.conj :paired +))"
    fr: "(v :ARG1 (x / et.conj) :ARG1-of (d / tous_les_deux.adv))"
    mainly: en-fr
    cost: -0.5
    if_en: "(x :op1 (a :class human))"
  - en: "(x / possible.adj :ARG1 (y / i.pron|you.pron|he.pron|she.pron|we.pron|they.pron))"
    fr: "(x / possible.adj)"
    mainly: en-fr
    cost: -0.5
    if_en: "(a :than x)"

  # They go to the verb that has the tense.
  - en: "(m :ARG2 (v :ARG1 (x :whole (d / all.det))))"
    fr: "(m :ARG2 (v :ARG1 x) :ARG1-of (d / tous_flottant.adv))"
    mainly: en-fr
    cost: -1.2
    if_en:
      - "(x / we.pron|you.pron|they.pron)"
      - "(m :tense t)"
    unless_en:
      - "(v :tense t)"
      - "(m :ARG1 s)"
  - en: "(m :ARG2 (v :ARG1 (x :whole (d / both.det))))"
    fr: "(m :ARG2 (v :ARG1 x) :ARG1-of (d / tous_les_deux.adv))"
    mainly: en-fr
    cost: -1.2
    if_en:
      - "(x / we.pron|you.pron|they.pron)"
      - "(m :tense t)"
    unless_en:
      - "(v :tense t)"
      - "(m :ARG1 s)"
  - en: "(v :ARG2 (x / and.conj :paired +))"
    fr: "(v :ARG2 (x / et.conj) :ARG1-of (d / tous_les_deux.adv))"
    mainly: en-fr
    cost: -0.5
    if_en:
      - "(v :voice passive)"
      - "(x :op1 (a :class human))"

  # One thing is "all" something when it is so entirely.
  - en: "(d / all_floating.adv)"
    fr: "(d / entièrement.adv)"
    mainly: en-fr
    cost: -1.5
    if_en: "(v :ARG1-of d :ARG1 (s :number sg))"
    unless_en: ["(s / family.n|team.n|class.n|police.n)", "(v :polarity - :ARG1-of (t / so.adv))"]
  - en: "(d / all_floating.adv)"
    fr: "(d / entièrement.adv)"
    mainly: en-fr
    cost: -1.5
    if_en: "(v :ARG1-of d :ARG1 (s / i.pron|he.pron|she.pron))"
    unless_en: "(v :polarity - :ARG1-of (t / so.adv))"

  # "Tell me more" has an object.
  - en: "(x / more.det)"
    fr: "(x / plus.det)"
    mainly: en-fr
    cost: -1.8
    if_en: "(v / tell.v|want.v|know.v|say.v|need.v|learn.v|buy.v|have.v :ARG2 x)"
    unless_en:
      - "(n :quant x)"
      - "(x :than y)"
  - en: "(p / belonging_to.prep)"
    fr: "(p / à.prep)"
    mainly: fr-en
    cost: -1
    if_fr:
      - "(n / quelque_chose.pron :ARG1-of p)"
      - "(p :ARG2 (y :class pronoun))"
      - "(v / avoir.v|trouver.v|prendre.v :ARG2 n)"
  - en: "(v :ARG2 (x / not_everyone.pron))"
    fr: "(v :polarity - :ARG2 (x / tout_le_monde.pron))"
    mainly: en-fr
    cost: -0.3
    unless_en: "(v :polarity -)"
  - en: "(v :ARG3 (x / not_everyone.pron))"
    fr: "(v :polarity - :ARG3 (x / tout_le_monde.pron))"
    mainly: en-fr
    cost: -0.3
    unless_en: "(v :polarity -)"
  - en: "(v :ARG2 (x / not_everything.pron))"
    fr: "(v :polarity - :ARG2 (x / tout.pron))"
    mainly: en-fr
    cost: -0.3
    unless_en: "(v :polarity -)"
  - en: "(v :ARG3 (x / not_everything.pron))"
    fr: "(v :polarity - :ARG3 (x / tout.pron))"
    mainly: en-fr
    cost: -0.3
    unless_en: "(v :polarity -)"
