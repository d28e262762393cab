# Whether a French pronoun that shares the subject's person is reflexive in English.
format: 1

rules:
  # A helper does not act on the subject's behalf for himself: "des amis pour m'aider".
  - en: "(x / i.pron)"
    fr: "(x / se.pron)"
    mainly: fr-en
    cost: -0.5
    if_fr:
      - "(v / aider.v|conduire.v|ramener.v|emmener.v|accompagner.v|protéger.v|défendre.v|guider.v|\
        conseiller.v|remplacer.v|prêter.v|écrire.v :ARG1 (s / je.pron) :ARG2 x)"
      - "(p / pour.prep :ARG2 v)"
      - "(w :ARG2 (h :class human))"
    unless_fr: "(w :ARG2 s)"
  - en: "(x / you.pron)"
    fr: "(x / se.pron)"
    mainly: fr-en
    cost: -0.5
    if_fr:
      - "(v / aider.v|conduire.v|ramener.v|emmener.v|accompagner.v|protéger.v|défendre.v|guider.v|\
        conseiller.v|remplacer.v|prêter.v|écrire.v :ARG1 (s / tu.pron|vous.pron) :ARG2 x)"
      - "(p / pour.prep :ARG2 v)"
      - "(w :ARG2 (h :class human))"
    unless_fr: "(w :ARG2 s)"
  - en: "(x / we.pron)"
    fr: "(x / se.pron)"
    mainly: fr-en
    cost: -0.5
    if_fr:
      - "(v / aider.v|conduire.v|ramener.v|emmener.v|accompagner.v|protéger.v|défendre.v|guider.v|\
        conseiller.v|remplacer.v|prêter.v|écrire.v :ARG1 (s / nous.pron) :ARG2 x)"
      - "(p / pour.prep :ARG2 v)"
      - "(w :ARG2 (h :class human))"
    unless_fr: "(w :ARG2 s)"
  - en: "(x / i.pron)"
    fr: "(x / se.pron)"
    mainly: fr-en
    cost: -0.5
    if_fr:
      - "(v / prêter.v|écrire.v|apporter.v|donner.v|dire.v|montrer.v :ARG1 (s / je.pron) :ARG3 x)"
      - "(p / pour.prep :ARG2 v)"
      - "(w :ARG2 (h :class human|pronoun))"
    unless_fr: ["(w :ARG2 s)", "(w :ARG2 x)"]
  - en: "(x / you.pron)"
    fr: "(x / se.pron)"
    mainly: fr-en
    cost: -0.5
    if_fr:
      - "(v / prêter.v|écrire.v|apporter.v|donner.v|dire.v|montrer.v :ARG1 (s / tu.pron|vous.pron) \
        :ARG3 x)"
      - "(p / pour.prep :ARG2 v)"
      - "(w :ARG2 (h :class human|pronoun))"
    unless_fr: ["(w :ARG2 s)", "(w :ARG2 x)"]

  # "De te voir" has no subject to be mutual with.
  - en: "(v :ARG1 s)"
    fr: "(v :ARG1 s)"
    mainly: fr-en
    required: fr-en
    cost: 2
    if_fr: "(v / se_voir.v|se_revoir.v|se_rencontrer.v|se_retrouver.v :ARG1 (s / on.pron))"
    unless_fr:
      - "(v :tense t)"
      - "(m / pouvoir.v|devoir.v|aller_faire.v|falloir.v|venir_de.v :ARG2 v)"

  # Trust, care and pride go to oneself.
  - en: "(x / self.pron)"
    fr: "(x / il.pron)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(v / sûr.adj|prendre_soin.v :ARG1 (s :class human|pronoun :masculine +) :ARG2 x)"
    unless_fr:
      - "(s :number pl)"
      - "(s / je.pron|tu.pron|on.pron|ils.pron|elles.pron)"
      - "(v / prendre_soin.v :tense t)"
  - en: "(x / herself.pron)"
    fr: "(x / elle.pron)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(v / sûr.adj|prendre_soin.v :ARG1 (s :class human|pronoun :gender fem) :ARG2 x)"
    unless_fr:
      - "(s :number pl)"
      - "(s / je.pron|tu.pron|on.pron|ils.pron|elles.pron)"
      - "(v / prendre_soin.v :tense t)"
  - en: "(x / self.pron)"
    fr: "(x / il.pron)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(v / penser_à.v :ARG1 (s :class human|pronoun :masculine +) :ARG2 x :ARG1-of (m / \
        ne_que.adv))"
    unless_fr: ["(s :number pl)", "(s / je.pron|tu.pron|on.pron|ils.pron|elles.pron)"]
  - en: "(x / herself.pron)"
    fr: "(x / elle.pron)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(v / penser_à.v :ARG1 (s :class human|pronoun :gender fem) :ARG2 x :ARG1-of (m / \
        ne_que.adv))"
    unless_fr: ["(s :number pl)", "(s / je.pron|tu.pron|on.pron|ils.pron|elles.pron)"]
  - en: "(x / self.pron)"
    fr: "(x / je.pron)"
    mainly: fr-en
    cost: -0.5
    if_fr: "(v / parler.v|penser.v|décider.v|garder.v|vouloir.v|acheter.v|cuisiner.v :ARG1 (s / \
        je.pron) :ARG1-of (p / pour.prep :ARG2 x))"
  - en: "(x / herself.pron)"
    fr: "(x / se.pron)"
    mainly: fr-en
    cost: -0.3
    if_fr: "(v :ARG1 (s :class human :gender fem) :ARG2 x)"
    unless_fr: ["(s :masculine +)", "(s :number pl)"]
  - en: "(x / herself.pron)"
    fr: "(x / se.pron)"
    mainly: fr-en
    cost: -0.3
    if_fr: "(v :ARG1 (s :class human :gender fem) :ARG3 x)"
    unless_fr: ["(s :masculine +)", "(s :number pl)"]
  - en: "(x / itself.pron)"
    fr: "(x / se.pron)"
    mainly: fr-en
    cost: -0.3
    if_fr: "(n :ARG1-of (p / en_personne.prep :ARG2 x))"
    unless_fr: ["(n :class human|pronoun)", "(n :tense t)", "(n / *.v)"]

  # French needs no "-même" after these.
  - en: "(x / self.pron)"
    fr: "(x / je.pron)"
    mainly: en-fr
    cost: -0.5
    if_en: "(v / take_care.v|take_good_care.v|proud.adj|sure.adj|ashamed.adj :ARG1 (s / i.pron) \
        :ARG2 x)"
  - en: "(x / self.pron)"
    fr: "(x / nous.pron)"
    mainly: en-fr
    cost: -0.5
    if_en: "(v / take_care.v|take_good_care.v|proud.adj|sure.adj|ashamed.adj :ARG1 (s / we.pron) \
        :ARG2 x)"
  - en: "(x / self.pron)"
    fr: "(x / se.pron)"
    mainly: fr-en
    cost: -0.6
    if_fr: ["(p / *.prep :ARG2 x)", "(v :ARG1 (s / vous.pron))"]
    unless_fr: ["(x :form mutual)", "(p / entre.prep)"]
