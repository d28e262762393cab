# French verbs of motion and handling in their contexts: tourner to traverser.
format: 1

rules:
  - en: "(x / work_out.v)"
    fr: "(x / tourner.v)"
    mainly: fr-en
    cost: -2.5
    if_fr:
      - "(x :ARG1 (b / chose.n|situation.n|tout.pron|affaire.n))"
      - "(x :ARG1-of (c / comment.adv|mieux.adv|bien.adv|autrement.adv|ainsi.adv))"
    unless_fr: "(x :ARG2 y)"
  - en: "(x / go_sour.v)"
    fr: "(x / tourner.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG1 (b / lait.n|crème.n|sauce.n))"
    unless_fr: "(x :ARG2 y)"
  - en: "(x / run.v :ARG1-of (c / on.prep :ARG2 y))"
    fr: "(x / tourner.v :ARG1-of (b / sous.prep :ARG2 y))"
    mainly: fr-en
    cost: -3
    if_fr: "(x :ARG1 (d / ordinateur.n|ordinateur_portable.n|programme.n|logiciel.n|serveur.n|\
      application.n))"
  - en: "(x / turn.v :ARG2 (y / back.n :poss (c / he.pron)) :ARG1-of (d / on.prep :ARG2 z))"
    fr: "(x / tourner.v :ARG2 (y / dos.n :det def) :ARG1-of (b / à.prep :ARG2 z))"
    mainly: fr-en
    cost: -4
    if_fr: "(x :ARG1 (e / il.pron))"
  - en: "(x / slow.adj :ARG1 (d / business.n :number sg :poss p))"
    fr: "(x / tourner.v :ARG1 (b / affaire.n :number pl :poss p) :ARG1-of (c / au_ralenti.adv))"
    mainly: fr-en
    cost: -4
  - en: "(x / slow.adj :tense present :ARG1 (d / business.n :number sg :poss p))"
    fr: "(x / tourner.v :tense present :ARG1 (b / affaire.n :number pl :poss p) :ARG1-of (c / \
      au_ralenti.adv))"
    mainly: fr-en
    cost: -4.7
  - en: "(x / spin.v :ARG1 (c / head.n :number sg :poss y))"
    fr: "(x / tourner.v :ARG1 (b / tête.n :det def :number sg) :ARG2 y)"
    mainly: fr-en
    cost: -4
    if_fr: "(y / je.pron|tu.pron|il.pron|elle.pron|nous.pron|vous.pron|ils.pron|elles.pron)"
  - en: "(x / ridicule.v)"
    fr: "(x / tourner.v :ARG1-of (b / en.prep :ARG2 (c / dérision.n :det none :number sg)))"
    mainly: fr-en
    cost: -4
  - en: "(x / ridicule.v)"
    fr: "(x / tourner.v :ARG1-of (b / en.prep :ARG2 (c / ridicule.adj :det none :number sg)))"
    mainly: fr-en
    cost: -4
  - en: "(x / turn.v :ARG2 (y / back.n :poss (b / she.pron)) :ARG1-of (c / on.prep :ARG2 z))"
    fr: "(x / tourner.v :ARG2 (y / dos.n :det def) :owner z)"
    mainly: fr-en
    cost: -4
    if_fr: ["(x :ARG1 (d / elle.pron))", "(z / je.pron|tu.pron|nous.pron|vous.pron)"]
  - en: "(x / turn.v :ARG2 (y / back.n :poss (b / he.pron)) :ARG1-of (c / on.prep :ARG2 z))"
    fr: "(x / tourner.v :ARG2 (y / dos.n :det def) :owner z)"
    mainly: fr-en
    cost: -4
    if_fr: ["(x :ARG1 (d / il.pron))", "(z / je.pron|tu.pron|nous.pron|vous.pron)"]
  - en: "(x / draw.v)"
    fr: "(x / tracer.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG2 (b / dessin.n|croquis.n|portrait.n))"
  - en: "(x / drag.v :ARG2 (y / foot.n :poss (b / you.pron)) :ARG1 s)"
    fr: "(x / traîner.v :ARG2 (y / pied.n :det indef) :ARG1 s)"
    mainly: fr-en
    cost: -3
    if_fr: "(s / tu.pron|vous.pron)"
  - en: "(x / convey.v)"
    fr: "(x / transmettre.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG2 (b / compassion.n|sentiment.n|émotion.n|idée.n))"
  - en: "(x / give.v)"
    fr: "(x / transmettre.v)"
    mainly: fr-en
    cost: -2
    if_fr: ["(x :ARG2 (b / rhume.n|grippe.n|amitiés.n|salutation.n))", "(x :ARG3 r)"]
  - en: "(x / take.v :ARG1-of (p / to.prep :ARG2 y))"
    fr: "(x / transporter.v :ARG1-of (p / vers.prep|à.prep :ARG2 y))"
    mainly: fr-en
    cost: -3
    if_fr: "(y / hôpital.n)"
  - en: "(x / get_through.v)"
    fr: "(x / traverser.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG2 (b / ce.pron|ceci.pron))"
  - en: "(x / get_through.v)"
    fr: "(x / traverser.v)"
    mainly: fr-en
    cost: -1.2
    if_fr: "(x :ARG2 (b / celui.n|hiver.n|tempête.n|épreuve.n|journée.n))"
