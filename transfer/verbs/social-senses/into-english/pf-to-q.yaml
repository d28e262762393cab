# French verbs of speech, thought and dealings whose neighbours choose the translation.
format: 1

rules:
  - en: "(x / happy.adj :ARG1 s)"
    fr: "(x / plaire.v :ARG1 s :ARG2 (y / se.pron))"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG1-of (p1 / à.prep|dans.prep|en.prep|chez.prep))"
  - en: "(x / cry.v)"
    fr: "(x / pleurer.v)"
    mainly: fr-en
    cost: -0.5
    unless_fr: ["(x :ARG2 (o1 / *.n))", "(x :ARG2 (o1 :class human))"]
  - en: "(x / have_fun.v)"
    fr: "(x / prendre.v :ARG2 (y / plaisir.n :det mass :number sg))"
    mainly: fr-en
    cost: -2
  - en: "(x / present.v :ARG3 y)"
    fr: "(x / présenter.v :ARG1-of (p / à.prep :ARG2 y))"
    mainly: fr-en
    cost: -1.5
    if_fr:
      - "(x :ARG2 (o1 / *.n))"
      - "(y / comité.n|conseil.n|public.n|jury.n|équipe.n|direction.n|assemblée.n)"
    unless_fr: ["(x :ARG2 (o1 :class human))", "(x :ARG3 r1)"]
  - en: "(x / offer.v)"
    fr: "(x / présenter.v)"
    mainly: fr-en
    cost: -2
    if_fr:
      - "(x :ARG2 (o1 / excuse.n|condoléance.n|félicitation.n|vœu.n))"
      - "(o1 :ARG1-of k)"
      - "(k / *.adj)"
  - en: "(x / offer.v)"
    fr: "(x / présenter.v)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG2 (o1 / condoléance.n|félicitation.n))"
  - en: "(x / have.v)"
    fr: "(x / présenter.v)"
    mainly: fr-en
    cost: -1.5
    if_fr: "(x :ARG2 (o1 / blessure.n|avantage.n|inconvénient.n|défaut.n|risque.n|\
      caractéristique.n|trace.n))"
    unless_fr: "(x :ARG3 r1)"
  - en: "(x / pay.v)"
    fr: "(x / présenter.v)"
    mainly: fr-en
    cost: -1.5
    if_fr: "(x :ARG2 (o1 / respect.n|hommage.n))"
  - en: "(x / look_seem.v :ARG2 (k / good.adj :ARG1 s))"
    fr: "(x / se_présenter.v|se_présenter_venir.v :ARG1 s :ARG1-of (k / bien.adv))"
    mainly: fr-en
    cost: -2.5
    unless_fr: "(x :ARG1 (s1 :class human))"
  - en: "(x / look_seem.v :ARG2 (k / good.adj :ARG1 s))"
    fr: "(x / présenter.v :ARG1 s :ARG2 (y / se.pron) :ARG1-of (k / bien.adv))"
    mainly: fr-en
    cost: -2.5
    unless_fr: "(x :ARG1 (s1 :class human))"
  - en: "(x / apologize_to.v :ARG2 r)"
    fr: "(x / présenter.v :ARG2 r :ARG3 (y / excuse.n :number pl :poss (k / je.pron) :whole (d / \
      tout.det)))"
    mainly: fr-en
    cost: -3
  - en: "(x / be.v :tense present :ARG1 (s / this.pron) :ARG2 y)"
    fr: "(x / présenter.v :tense present :ARG1 (s / je.pron) :ARG3 (r / tu.pron|vous.pron) :ARG2 y)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG2 (o1 :class human))"
    unless_fr: "(y / se.pron)"
  - en: "(x / introduce.v :ARG2 (k / self.pron) :ARG3 y)"
    fr: "(x / se_présenter_venir.v|se_présenter.v :ARG1-of (p / à.prep :ARG2 y))"
    mainly: fr-en
    cost: -2
    if_fr: "(y / je.pron|tu.pron|vous.pron|nous.pron|il.pron|elle.pron|ils.pron|elles.pron)"
  - en: "(x / pay.v)"
    fr: "(x / prêter.v)"
    mainly: fr-en
    cost: -1.5
    if_fr: "(x :ARG2 (o1 / attention.n))"
  - en: "(x / warn.v)"
    fr: "(x / prévenir.v)"
    mainly: fr-en
    cost: -1.2
    if_fr: ["(x :ARG2 (o1 :class human|pronoun))", "(u1 / essayer.v|tenter.v :ARG2 x)"]
    unless_fr: "(x :ARG2 (o1 / ce.pron|ceci.pron))"
  - en: "(x / prevent.v)"
    fr: "(x / prévenir.v)"
    mainly: fr-en
    cost: -1.5
    if_fr: "(x :ARG2 (o1 / ce.pron|ceci.pron|maladie.n|accident.n|crime.n|guerre.n|incendie.n|\
      infection.n|cancer.n|problème.n|catastrophe.n))"
  - en: "(x / warn.v)"
    fr: "(x / prévenir.v)"
    mainly: fr-en
    cost: -1.2
    if_fr:
      - "(x :ARG2 (o1 :class human|pronoun))"
      - "(u / devoir.v :tense conditional :perfect + :ARG2 x)"
    unless_fr: "(x :ARG2 (o1 / ce.pron|ceci.pron))"
  - en: "(x / warn.v)"
    fr: "(x / prévenir.v)"
    mainly: fr-en
    cost: -1.2
    if_fr: "(x :voice passive)"
    unless_fr: "(x :ARG2 (o1 / *.n))"
  - en: "(x / warn.v)"
    fr: "(x / prévenir.v)"
    mainly: fr-en
    cost: -1.2
    if_fr: ["(x :voice passive)", "(x :ARG2 (o1 / celui.n|*.pron))"]
    unless_fr: "(x :ARG2 (o1 / ce.pron|ceci.pron))"
  - en: "(x / warn.v)"
    fr: "(x / prévenir.v)"
    mainly: fr-en
    cost: -1.2
    if_fr: ["(x :voice passive)", "(x :ARG2 (o1 :class human))"]
  - en: "(x / plan.v)"
    fr: "(x / prévoir.v)"
    mainly: fr-en
    cost: -1
    if_fr:
      - "(x :voice passive)"
      - "(x :ARG1-of (p1 / pour.prep))"
      - "(x :ARG2 (o1 / quoi.pron|rien.pron|quelque_chose.pron|réunion.n|fête.n|voyage.n|\
        mariage.n))"
  - en: "(x / allow.v)"
    fr: "(x / prévoir.v)"
    mainly: fr-en
    cost: -1.5
    if_fr: ["(x :ARG2 (o1 / heure.n|minute.n))", "(u1 / devoir.v|falloir.v :ARG2 x)"]
  - en: "(x / expect.v)"
    fr: "(x / prévoir.v :ARG2 (y / il.pron|ce.pron))"
    mainly: fr-en
    cost: -1.5
    if_fr: "(a :than x)"
  - en: "(x / expect.v)"
    fr: "(x / prévoir.v)"
    mainly: fr-en
    cost: -1.5
    if_fr: "(a :than x)"
    unless_fr: "(x :ARG2 o1)"
  - en: "(x / give.v)"
    fr: "(x / procurer.v)"
    mainly: fr-en
    cost: -1.5
    if_fr:
      - "(x :ARG3 (r1 :class human|pronoun))"
      - "(x :ARG2 (o1 / plaisir.n|occasion.n|joie.n|satisfaction.n|sentiment.n|bonheur.n|\
        sensation.n))"
  - en: "(x / show.v)"
    fr: "(x / projeter.v)"
    mainly: fr-en
    cost: -1.5
    if_fr: "(x :ARG2 (o1 / film.n|diapositive.n|vidéo.n))"
  - en: "(x / promise.v :ARG1 s :ARG3 r :ARG2 (v :tense future :ARG1 (k / you.pron) :hint-that \
      omitted))"
    fr: "(x / promettre.v :ARG1 s :ARG3 r :ARG2 (v :ARG1 s))"
    mainly: fr-en
    cost: -1.5
    if_fr: "(x :mood imperative)"
    unless_fr: "(x :ARG2 (o1 :tense t1))"
  - en: "(x / promise.v :ARG1 s :ARG3 r :ARG2 (v :tense conditional :ARG1 (k / i.pron) :hint-that \
      omitted))"
    fr: "(x / promettre.v :ARG1 s :ARG3 r :ARG2 (v :ARG1 s))"
    mainly: fr-en
    cost: -1.5
    if_fr: ["(x :ARG1 (s1 / je.pron))", "(x :tense past)"]
    unless_fr: "(x :ARG2 (o1 :tense t1))"
  - en: "(x / promise.v :ARG1 s :ARG3 r :ARG2 (v :tense future :ARG1 (k / i.pron) :hint-that \
      omitted))"
    fr: "(x / promettre.v :ARG1 s :ARG3 r :ARG2 (v :ARG1 s))"
    mainly: fr-en
    cost: -1.5
    if_fr: ["(x :ARG1 (s1 / je.pron))", "(x :tense present)"]
    unless_fr: "(x :ARG2 (o1 :tense t1))"
  - en: "(x / promise.v :ARG1 s :ARG3 r :ARG2 (v :tense conditional :ARG1 (k / you.pron) \
      :hint-that omitted))"
    fr: "(x / promettre.v :ARG1 s :ARG3 r :ARG2 (v :ARG1 s))"
    mainly: fr-en
    cost: -1.5
    if_fr: ["(x :ARG1 (s1 / tu.pron|vous.pron))", "(x :tense past)"]
    unless_fr: "(x :ARG2 (o1 :tense t1))"
  - en: "(x / promise.v :ARG1 s :ARG3 r :ARG2 (v :tense conditional :ARG1 (k / she.pron) \
      :hint-that omitted))"
    fr: "(x / promettre.v :ARG1 s :ARG3 r :ARG2 (v :ARG1 s))"
    mainly: fr-en
    cost: -1.5
    if_fr: ["(x :ARG1 (s1 / elle.pron))", "(x :tense past)"]
    unless_fr: "(x :ARG2 (o1 :tense t1))"
  - en: "(x / promise.v :ARG1 s :ARG3 r :ARG2 (v :tense conditional :ARG1 (k / he.pron) \
      :hint-that omitted))"
    fr: "(x / promettre.v :ARG1 s :ARG3 r :ARG2 (v :ARG1 s))"
    mainly: fr-en
    cost: -1.5
    if_fr: ["(x :ARG1 (s1 / il.pron))", "(x :tense past)"]
    unless_fr: "(x :ARG2 (o1 :tense t1))"
  - en: "(x / promise.v :ARG1 s :ARG2 (v :ARG1 s))"
    fr: "(x / promettre.v :ARG1 s :ARG3 (r / je.pron) :ARG2 (v :ARG1 s))"
    mainly: fr-en
    cost: -0.5
    unless_fr: ["(x :ARG1 (s1 :class human|pronoun))", "(x :ARG2 (o1 :tense t1))"]
  - en: "(x / offer.v)"
    fr: "(x / proposer.v)"
    mainly: fr-en
    cost: -1.5
    if_fr:
      - "(x :ARG2 (o1 / *.v))"
      - "(x :ARG1 s :ARG2 (o1 :ARG1 s))"
      - "(o1 / aider.v|payer.v|porter.v|conduire.v|raccompagner.v|prêter.v|emmener.v|réparer.v|\
        donner.v|garder.v)"
    unless_fr: ["(x :ARG2 (o1 :tense t1))", "(x :ARG3 r1)"]
  - en: "(x / offer.v)"
    fr: "(x / proposer.v)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(x :ARG2 (o1 / *.n))"
    unless_fr:
      - "(x :ARG2 (o1 / idée.n|plan.n|solution.n|loi.n|théorie.n|changement.n|projet.n|mariage.n|\
        toast.n|hypothèse.n|amendement.n|alternative.n|compromis.n|modification.n|réforme.n|\
        date.n|nom.n|méthode.n))"
      - "(x :ARG2 (o1 :class human))"
  - en: "(x / suggest.v)"
    fr: "(x / proposer.v)"
    mainly: fr-en
    cost: -1
    if_fr: ["(x :ARG2 (o1 / *.v|*.adj|*.prep))", "(x :ARG1 s :ARG2 (o1 :ARG1 k))"]
    unless_fr: ["(o1 :ARG1 s)", "(x :ARG3 r1)"]
  - en: "(x / invite.v :ARG1 s :ARG3 r :ARG2 (v :ARG1 r))"
    fr: "(x / proposer.v :ARG1 s :ARG3 r :ARG2 (v :ARG1 r))"
    mainly: fr-en
    cost: -1
    if_fr: "(x :tense past)"
    unless_fr: "(v :ARG2 (k / se.pron))"
  - en: "(x / offer.v :ARG1 s :ARG2 (v :ARG1 s :ARG2 (k / i.pron)))"
    fr: "(x / proposer.v :ARG1 s :ARG3 (r / je.pron) :ARG2 (v :ARG1 r :ARG2 (k / se.pron)))"
    mainly: fr-en
    cost: -2
    if_fr: "(v / aider.v|raccompagner.v|emmener.v|conduire.v|accompagner.v|héberger.v)"
  - en: "(x / suggest.v :ARG1 s :ARG2 (v :ARG1 (r / you.pron)))"
    fr: "(x / proposer.v :ARG1 s :ARG3 (r / tu.pron|vous.pron) :ARG2 (v :ARG1 r))"
    mainly: fr-en
    cost: -1.5
    if_fr: ["(x :tense present)", "(x :ARG1 (s1 / je.pron))"]
