# French compound tenses and passives that tell of a state.
format: 1

rules:
  - en: "(x / away.adj :tense past)"
    fr: "(x / partir.v :tense past :perfect +)"
    mainly: fr-en
    cost: -1.5
    if_fr: "(w / pendant_que.conj|tandis_que.conj|alors_que.conj :ARG2 x)"
  - en: "(x / away.adj :tense present)"
    fr: "(x / partir.v :tense past)"
    mainly: fr-en
    cost: -1.5
    if_fr: "(w / pendant_que.conj|tandis_que.conj|tant_que.conj :ARG2 x)"
    unless_fr: ["(x :aspect imperfective)", "(x :perfect +)"]
  - en: "(x / out.adv :tense past)"
    fr: "(x / sortir.v :tense past :perfect +)"
    mainly: fr-en
    cost: -2
    if_fr: "(w / pendant_que.conj|tandis_que.conj|alors_que.conj :ARG2 x)"
    unless_fr: "(x :ARG2 y)"
  - en: "(x / out.adv :tense present)"
    fr: "(x / sortir.v :tense past)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG1-of (m / actuellement.adv|en_ce_moment.adv|pour_le_moment.adv))"
    unless_fr: ["(x :aspect imperfective)", "(x :perfect +)"]
  - en: "(x / dead.adj :tense present)"
    fr: "(x / mourir.v :tense past)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG1-of (m / encore.adv|déjà.adv|presque.adv|maintenant.adv|toujours.adv|\
      peut-être.adv|probablement.adv))"
    unless_fr:
      - "(x :aspect imperfective)"
      - "(x :perfect +)"
      - "(x :form literary)"
      - "(x :ARG1-of (z / hier.adv|hier_soir.adv|avant-hier.adv|ce_jour-là.adv|\
        à_ce_moment-là.adv|alors.adv|quand.adv|quand.conj|lorsque.conj|il_y_a.prep|temps.prep))"
      - "(x :ARG2 y)"
      - "(x :ARG1-of (p / *.prep))"
      - "(x :ARG1 (s :class human|pronoun) :ARG1-of (z / presque.adv))"
  - en: "(x / dead.adj :tense present :mood question)"
    fr: "(x / mourir.v :tense past :mood question)"
    mainly: fr-en
    cost: -1
    unless_fr:
      - "(x :aspect imperfective)"
      - "(x :perfect +)"
      - "(x :form literary)"
      - "(x :ARG2 y)"
      - "(x :ARG1-of m)"
      - "(x :ARG1 (s / qui.pron))"
      - "(x :ARG1 (s :quant q))"
  - en: "(x / die.v :tense past)"
    fr: "(x / décédé.adj|mort.adj :tense present)"
    mainly: fr-en
    cost: -2
    if_fr: "(x :ARG1-of (m / avant.prep|après.prep|il_y_a.prep|temps.prep|dans.prep|lors_de.prep|\
      pendant.prep|hier.adv|quand.adv|comment.adv|où.adv|récemment.adv))"
  - en: "(v / home.adv)"
    fr: "(v / rentrer.v :perfect + :ARG1-of (p / chez.prep :ARG2 (y / je.pron|nous.pron)))"
    mainly: fr-en
    cost: -3
    if_fr:
      - "(x / devoir.v|falloir.v|vouloir.v :ARG2 v)"
      - "(v :ARG1-of (m / pour.prep|avant.prep|à.prep))"
  - en: "(x / hide.v :tense present :progressive + :ARG1 s :hint-voice active)"
    fr: "(x / cacher.v :tense present :ARG2 s)"
    mainly: fr-en
    cost: -1.5
    if_fr: ["(x :voice passive)", "(s :class human|animal)"]
    unless_fr: ["(x :ARG1 y)", "(s / ce.pron|il.pron)"]
  - en: "(x / worried.adj :tense past)"
    fr: "(x / s'inquiéter.v|se_faire_du_souci.v|se_faire_des_soucis.v :tense past :aspect \
      imperfective)"
    mainly: fr-en
    cost: -1.5
    unless_fr: ["(x :ARG2 y)", "(x :ARG1-of (m / *.prep))"]
  - en: "(x / worried.adj :tense present)"
    fr: "(x / s'inquiéter.v|se_faire_du_souci.v|se_faire_des_soucis.v :tense present)"
    mainly: fr-en
    cost: -1.5
    unless_fr:
      - "(x :ARG2 y)"
      - "(x :ARG1-of (m / *.prep))"
      - "(x :ARG1-of (m / trop.adv|toujours.adv|souvent.adv|jamais.adv|beaucoup.adv|\
        trop_quantité.adv))"
  - en: "(x / have_the_wrong_number.v :tense present)"
    fr: "(x / se_tromper_de_numéro.v :tense past)"
    mainly: fr-en
    cost: -1.5
    unless_fr: ["(x :aspect imperfective)", "(x :perfect +)"]
  - en: "(x / plan.v :tense present)"
    fr: "(x / prévoir.v :tense past)"
    mainly: fr-en
    cost: -1
    if_fr: "(x :ARG2 (v / *.v))"
    unless_fr:
      - "(x :aspect imperfective)"
      - "(x :perfect +)"
      - "(x :form literary)"
      - "(v :tense t)"
      - "(w :tense past :ARG2 x)"
      - "(x :polarity -)"
      - "(x :mood question)"
