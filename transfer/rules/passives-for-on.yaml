# French "on" as an unnamed agent, and as anyone at all.
format: 1

rules:
  - en: "(v :hint-voice passive)"
    fr: "(v :ARG1 (x / on.pron))"
    mainly: fr-en
    cost: -0.9
    if_fr: "(v / demander.v|ordonner.v|conseiller.v|interdire.v|permettre.v|accorder.v|allouer.v|\
        refuser.v :ARG3 y :tense t)"
    unless_fr:
      - "(y / se.pron)"
      - "(v :mood question :tense present)"
      - "(v / demander.v :tense present :ARG3 (y :class pronoun))"
  - en: "(v :hint-voice passive)"
    fr: "(v :ARG1 (x / on.pron))"
    mainly: fr-en
    cost: -0.9
    if_fr: "(v / embaucher.v|engager.v|licencier.v|virer.v|inviter.v|arrêter.v|accuser.v|\
        persuader.v|convaincre.v|forcer.v|obliger.v|envoyer.v|élire.v|nommer.v|condamner.v|\
        embrasser.v|frapper.v|tirer_dessus.v|interroger.v|punir.v|critiquer.v|opérer.v|emmener.v|\
        transporter.v|enterrer.v :tense past :ARG2 (y :class human|pronoun))"
    unless_fr: "(y / se.pron|ce.pron)"
  - en: "(v :hint-voice passive)"
    fr: "(v :ARG1 (x / on.pron))"
    mainly: fr-en
    cost: -0.9
    if_fr: "(v / considérer.v|mépriser.v|prendre_pour.v|surnommer.v|fabriquer.v|cultiver.v|\
        ériger.v :tense t :ARG2 y)"
    unless_fr: ["(y / se.pron)", "(y :tense u)", "(v :mood question)"]
  - en: "(v :hint-voice passive)"
    fr: "(v :ARG1 (x / on.pron))"
    mainly: fr-en
    cost: -0.9
    if_fr: "(v :form literary :ARG2 (y / *.n|il.pron|elle.pron|ils.pron))"
  - en: "(x / you.pron)"
    fr: "(x / on.pron)"
    mainly: fr-en
    cost: -0.3
    if_fr: "(m / pouvoir.v :tense present :ARG2 (v :ARG1 x :ARG2 (y / *.n|je.pron)))"
    unless_fr:
      - "(m :mood question)"
      - "(z / nous.pron|tu.pron|vous.pron)"
      - "(z / maintenant.adv|demain.adv|ensemble.adv|aujourd'hui.adv|ce_soir.adv|encore.adv)"
      - "(y :quant q)"
      - "(v / faire.v|prendre.v|commencer.v|essayer.v|gagner.v|régler.v)"
  - en: "(x / you.pron)"
    fr: "(x / on.pron)"
    mainly: fr-en
    cost: -0.3
    if_fr:
      - "(c / si.conj :ARG2 (v / vouloir.v :tense present :ARG1 x))"
      - "(f / falloir.v :ARG2 (u :ARG1 (y / on.pron)))"
  - en: "(x / you.pron)"
    fr: "(x / on.pron)"
    mainly: fr-en
    cost: -0.3
    if_fr:
      - "(m / devoir.v|savoir_faire.v :tense conditional :ARG2 (v :ARG1 x))"
      - "(w / jamais.adv|trop_quantité.adv)"
    unless_fr: ["(z / nous.pron|tu.pron|vous.pron|je.pron)", "(m :perfect +)"]
  - en: "(x / you.pron)"
    fr: "(x / on.pron)"
    mainly: fr-en
    cost: -0.3
    if_fr: "(v / *.v :tense present :ARG1 x :ARG2 (y :det indef) :ARG1-of (m / comment.adv))"
  - en: "(x / you.pron)"
    fr: "(x / on.pron)"
    mainly: fr-en
    cost: -0.3
    if_fr: "(a :than (v / penser.v|croire.v|imaginer.v :tense present|conditional :ARG1 x))"
  - en: "(x / you.pron)"
    fr: "(x / on.pron)"
    mainly: fr-en
    cost: -0.3
    if_fr: "(v / acheter.v|choisir.v|voir.v :tense present :polarity - :ARG1 x :ARG2 y)"
    unless_fr: "(y / se.pron|rien.pron)"
  - en: "(x / someone.pron)"
    fr: "(x / on.pron)"
    mainly: fr-en
    cost: -0.6
    if_fr: "(v / frapper.v|sonner.v :ARG1 x :ARG1-of (m / à_la_porte.adv))"
