# What follows an adjective, and adjectives that are states.
format: 1

rules:
  # A skill takes "en" and no article.
  - en: "(x :ARG2 (y :det mass|indef))"
    fr: "(x :ARG1-of (p / en.prep :ARG2 (y :det none)))"
    mainly: en-fr
    cost: -2
    if_en: "(x / good.adj|bad.adj|terrible.adj|rich.adj|skilled.adj|knowledgeable.adj)"
    unless_en: ["(y :det indef :number sg)", "(y :class human)"]
    if_fr: "(x / bon.adj|doué.adj|mauvais.adj|nul.adj|riche.adj|calé.adj)"
  - en: "(x :ARG2 (y :det mass))"
    fr: "(x :ARG1-of (p / en.prep :ARG2 (y :det none)))"
    mainly: fr-en
    cost: -1.5
    if_fr: "(x / bon.adj|doué.adj|mauvais.adj|nul.adj|fort.adj)"
    if_en: "(x / good.adj|bad.adj)"
  - {en: "(x / good.adj)", fr: "(x / doué.adj|fort.adj)", mainly: fr-en, cost: -1.1,
     if_fr: "(x :ARG2 y)"}
  - {en: "(x / good.adj)", fr: "(x / doué.adj)", mainly: fr-en, cost: -1.1,
     if_fr: "(x :ARG1-of (m / en.prep|pour.prep))"}
  - {en: "(x / bad.adj)", fr: "(x / nul.adj)", mainly: fr-en, cost: -1.1,
     if_fr: "(x :ARG1-of (m / en.prep))"}
  - en: "(x / good.adj :ARG2 (y / it.pron))"
    fr: "(x / bon.adj|doué.adj|fort.adj :ARG1-of (m / là-dedans.adv))"
    mainly: fr-en
    cost: -1.5

  # What one feels about things in general has the definite article.
  - {en: "(y :det mass|indef)", fr: "(y :det def)", mainly: en-fr, cost: -0.8,
     if_en: "(x / interested.adj|allergic.adj|addicted.adj|sensitive.adj|used_to.adj|\
       accustomed.adj|opposed.adj|harmful.adj|dangerous.adj|fascinated.adj|obsessed.adj|\
       immune.adj|indifferent.adj|terrified.adj|essential.adj|vulnerable.adj|closed.adj|open.adj|\
       kind.adj|nice.adj|cruel.adj|patient.adj|suitable.adj|attracted.adj|resistant.adj|\
       safe_for.adj|beneficial_to.adj|sink_into.v :ARG2 y)",
     unless_en: "(y :det indef :number sg)"}
  - {en: "(y :det mass|indef)", fr: "(y :det def)", mainly: en-fr, cost: -0.8,
     if_en: "(x / good.adj|bad.adj|toxic.adj|popular.adj|important.adj|difficult.adj|easy.adj \
       :ARG1-of (p / for.prep|with.prep|to.prep|among.prep :ARG2 y))",
     unless_en: "(y :det indef :number sg)"}
  - {en: "(y :det mass)", fr: "(y :det def)", mainly: en-fr, cost: -0.8,
     if_en: ["(p / *.prep :ARG2 y)", "(y / nature.n|chance.n|life.n|history.n|society.n)"],
     unless_en: ["(y :ARG1-of m)", "(p / of.prep|without.prep)"]}
  - {en: "(x / good.adj)", fr: "(x / doué.adj)", mainly: en-fr, cost: -0.8,
     if_en: ["(x :ARG1-of (m / with.prep))", "(x :ARG1 (y :class human))"]}
  - {en: "(x / with.prep|among.prep)", fr: "(x / auprès_de.prep)", mainly: en-fr, cost: -0.8,
     if_en: "(v / popular.adj :ARG1-of x)"}
  - {en: "(x / all_right.adj|alright.adj)", fr: "(x / aller_bien.v)", mainly: en-fr, cost: -2.5,
     if_en: "(x :tense t :ARG1 s)",
     unless_en: "(s / *.v)"}
  - {en: "(x / good.adj)", fr: "(x / en_forme.adj)", mainly: en-fr, cost: -0.8,
     if_en: ["(v / look.v :ARG2 x)", "(x :ARG1 (y :class human))"],
     unless_en: ["(v :ARG1-of (p / in.prep))", "(x :ARG1-of (p / in.prep))"]}
  - {en: "(x / good.adj :degree comparative)", fr: "(x / mieux.adj)", mainly: en-fr, cost: -1.2,
     if_en: "(v / feel.v|look.v|sound.v :ARG2 x)"}
  - {en: "(x / good.adj)", fr: "(x / bien.adj)", mainly: en-fr, cost: -0.8,
     if_en: "(v / feel.v|sound.v :ARG2 x)",
     unless_en: "(x :degree d)"}
  - {en: "(x / bad.adj)", fr: "(x / mal.adj)", mainly: en-fr, cost: -0.8,
     if_en: "(v / feel.v :ARG2 x)",
     unless_en: "(x :degree d)"}
  - {en: "(x / good.adj|great.adj)", fr: "(x / beau.adj)", mainly: en-fr, cost: -0.6,
     if_en: ["(v / look.v :ARG2 x)", "(x :ARG1 (y :class human))", "(p / in.prep)"]}

  # A participle with no agent is a state.
  - {en: "(x / open.adj)", fr: "(x / ouvert.adj)", mainly: fr-en, cost: -1,
     if_fr: "(x :tense present)"}
  - {en: "(x / closed.adj)", fr: "(x / fermé.adj)", mainly: fr-en, cost: -0.7,
     if_fr: "(x :tense present)"}
  - {en: "(x / on.adj)", fr: "(x / allumé.adj)", mainly: fr-en, cost: -0.7,
     if_fr: "(x :tense t)",
     unless_fr: ["(x :perfect +)", "(x :ARG1-of (m / par.prep))"]}
  - {en: "(x / off.adj)", fr: "(x / éteint.adj)", mainly: fr-en, cost: -0.7,
     if_fr: [
       "(x :tense t)",
       "(x :ARG1 (y / lumière.n|lampe.n|télé.n|télévision.n|téléphone.n|radio.n|ordinateur.n|\
         moteur.n|portable.n))"]}
  - {en: "(x / up.adj)", fr: "(x / levé.adj)", mainly: fr-en, cost: -1,
     if_fr: ["(x :tense t)", "(x :ARG1 (y :class human))"]}
  - {en: "(x / up.adj)", fr: "(x / levé.adj)", mainly: fr-en, cost: -1,
     if_fr: ["(x :tense t)", "(x :ARG1 (y / soleil.n))"]}
  - {en: "(x / open.adj)", fr: "(x / ouvert.adj)", mainly: fr-en, cost: -0.7,
     if_fr: "(x :aspect imperfective)"}
  - {en: "(x / wet.adj)", fr: "(x / mouillé.adj)", mainly: en-fr, cost: -0.7,
     if_en: "(x :tense t)"}
  - en: "(x / injured.adj|wounded.adj|hurt.adj :tense past :ARG1 y)"
    fr: "(x / blesser.v :tense past :hint-voice passive :ARG2 y)"
    mainly: en-fr
    cost: -1
    if_en: "(x :ARG1-of (p / in.prep|during.prep))"
  - {en: "(x / really.adv)", fr: "(x / très.adv)", mainly: en-fr, cost: -0.5,
     if_en: "(n :number k :ARG1-of (a / good.adj|bad.adj|nice.adj|beautiful.adj|big.adj|old.adj|\
       long.adj|small.adj|pretty.adj :ARG1-of x))",
     unless_en: "(a :tense t)"}
  - {en: "(x / so.adv)", fr: "(x / tant.adv|autant.adv)", mainly: fr-en, cost: -0.8,
     if_fr: "(v / *.adj :ARG1-of x)",
     unless_fr: "(x :than t)"}
  - {en: "(x / just.adv)", fr: "(x / à_l'instant.adv)", mainly: en-fr, cost: -1,
     if_en: "(v / *.v :tense past :mood question :ARG1-of x)",
     unless_en: [
       "(v :polarity -)",
       "(v :class state)",
       "(v :progressive +)",
       "(v :ARG1-of (w / why.adv))"]}
