# The English for "devoir", "pouvoir" and "vouloir", by what stands around them.
format: 1

rules:
  # A guess.
  - en: "(x / must.v :tense present :ARG2 (v :perfect +))"
    fr: "(x / devoir.v :tense past :ARG2 v)"
    mainly: fr-en
    cost: -0.6
    if_fr: "(v / s'égarer.v|se_remettre.v|confondre.v|rater.v|manquer.v|louper.v|\
      laisser_tomber.v|faire_tomber.v|égarer.v|s'assoupir.v|attraper.v|remarquer.v|glisser.v|\
      souffrir.v|tomber_en_panne.v|comprendre_de_travers.v|se_tromper_de_numéro.v|\
      avoir_un_accident.v|faire_erreur.v|attraper_froid.v)"
    unless_fr:
      - "(x :aspect imperfective)"
      - "(x :perfect +)"
      - "(x :polarity -)"
      - "(x :mood question)"
  - en: "(x / must.v :tense present :ARG2 (v :perfect +))"
    fr: "(x / devoir.v :tense past :ARG2 v)"
    mainly: fr-en
    cost: -0.6
    if_fr: "(v :ARG2 (y / erreur.n|faute.n|accident.n|panne.n|choc.n))"
    unless_fr:
      - "(x :aspect imperfective)"
      - "(x :perfect +)"
      - "(x :polarity -)"
      - "(x :mood question)"
  - en: "(x / must.v)"
    fr: "(x / devoir.v)"
    mainly: fr-en
    cost: -0.6
    if_fr: "(x :tense present :ARG2 (v :perfect +))"
    unless_fr: ["(x :polarity -)", "(v :ARG1-of (m / pour.prep|avant.prep|à.prep|d'ici.prep))"]
  - en: "(x / may.v)"
    fr: "(x / pouvoir.v)"
    mainly: fr-en
    cost: -0.6
    if_fr: "(x :tense present :ARG2 (v / sembler.v|paraître.v|avoir_l'air.v|avoir_raison.v|\
      avoir_tort.v|se_tromper.v))"
    unless_fr: ["(x :polarity -)", "(x :mood question)"]
  - en: "(x / may.v :tense present :ARG2 (v :perfect +))"
    fr: "(x / pouvoir.v :tense past :ARG2 v)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(v / mentir.v|se_tromper.v|oublier.v|se_perdre.v|perdre.v|rater.v|tomber.v)"
    unless_fr:
      - "(x :aspect imperfective)"
      - "(x :perfect +)"
      - "(x :polarity -)"
      - "(x :mood question)"
  - en: "(x / may.v)"
    fr: "(x / pouvoir.v)"
    mainly: fr-en
    cost: -0.6
    if_fr: ["(w / quoi_que.conj|où_que.conj :ARG2 x)", "(x :tense present)"]
  - en: "(x / can.v)"
    fr: "(x / pouvoir.v)"
    mainly: fr-en
    cost: -0.4
    if_fr: "(x :tense present :ARG2 (v :ARG1 (s / je.pron|nous.pron)))"
    unless_fr: ["(x :mood question)", "(v :perfect +)", "(v / avoir_tort.v|se_tromper.v|être.v)"]
  - en: "(x / may.v :tense conditional)"
    fr: "(x / pouvoir.v :tense conditional)"
    mainly: fr-en
    cost: -0.6
    if_fr:
      - "(w / penser.v|se_dire.v|se_figurer.v|s'imaginer.v :tense past :ARG2 x)"
      - "(x :ARG2 (v / se_sentir.v|se_sentir_seul.v|vouloir.v|aimer.v|avoir_besoin.v|\
        avoir_envie.v|avoir_faim.v|apprécier.v))"

  # A supposition.
  - en: "(x / must.v :tense conditional :ARG2 v)"
    fr: "(x / devoir.v :tense past :aspect imperfective :ARG2 v)"
    mainly: fr-en
    cost: -1
    if_fr:
      - "(w / si.conj :ARG2 x)"
      - "(v / échouer.v|oublier.v|arriver.v|arriver_à.v|se_produire.v|se_passer.v|avoir_lieu.v|\
        mourir.v|pleuvoir.v|perdre.v|tomber.v|s'éteindre.v|disparaître.v|éclater.v|\
        se_reproduire.v)"
  - en: "(x / be_supposed_to.v :tense past)"
    fr: "(x / devoir.v :tense past :aspect imperfective)"
    mainly: fr-en
    cost: -1.4
    if_fr: "(x :ARG2 (v / pleuvoir.v|neiger.v))"
    unless_fr: "(w / si.conj :ARG2 x)"
  - en: "(x / be_supposed_to.v :tense past :polarity -)"
    fr: "(x / devoir.v :tense past :aspect imperfective :polarity -)"
    mainly: fr-en
    cost: -0.8
    unless_fr: ["(w / si.conj :ARG2 x)", "(x :ARG2 (v / *.adj|être.v))"]
  - en: "(x / must.v :tense conditional :polarity -)"
    fr: "(x / falloir.v :tense past :aspect imperfective :polarity -)"
    mainly: fr-en
    cost: -0.8
    if_fr: ["(w :ARG2 x)", "(x :ARG2 (v / *.v))"]
  - en: "(x / have_to.v :tense conditional)"
    fr: "(x / devoir.v :tense conditional)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(x :ARG1-of (w / si.conj :ARG2 (c :aspect imperfective)))"
    unless_fr: "(x :perfect +)"
  - en: "(x / have_to.v :tense conditional)"
    fr: "(x / devoir.v :tense conditional)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(x :ARG2 (v :ARG1-of (w / si.conj :ARG2 (c :aspect imperfective))))"
    unless_fr: "(x :perfect +)"

  # Advice that is asked for.
  - en: "(x / must.v :tense conditional)"
    fr: "(x / devoir.v :tense present)"
    mainly: fr-en
    cost: -0.6
    if_fr: "(x :mood question :ARG2 (v :ARG1 (s / je.pron|nous.pron) :ARG2 (y / quoi.pron)))"
    unless_fr: ["(x :polarity -)", "(w :ARG2 x)"]
  - en: "(x / must.v :tense conditional)"
    fr: "(x / devoir.v :tense present)"
    mainly: fr-en
    cost: -0.6
    if_fr: "(w / savoir.v :polarity - :ARG2 (x :mood question))"
    unless_fr: "(x :polarity -)"

  # "Vouloir" in the conditional.
  - {en: "(x / want.v)", fr: "(x / vouloir.v)", mainly: fr-en, cost: -0.6,
     if_fr: "(x :tense conditional :ARG2 (v :ARG1-of (m / pourquoi.adv)))"}
  - {en: "(x / want.v)", fr: "(x / vouloir.v)", mainly: fr-en, cost: -0.6,
     if_fr: "(x :tense conditional :ARG1-of (m / pourquoi.adv))"}
  - {en: "(x / want.v)", fr: "(x / vouloir.v)", mainly: fr-en, cost: -0.6,
     if_fr: "(x :tense conditional :ARG1 (s / qui.pron|personne.pron|qui_que_ce_soit.pron))"}
  - en: "(v :tense conditional :mood question :ARG1 s)"
    fr: "(x / vouloir.v :tense conditional :mood question :ARG1 s :ARG2 (v :ARG1 s))"
    mainly: fr-en
    cost: -0.8
    if_fr:
      - "(s / tu.pron|vous.pron)"
      - "(v / fermer.v|ouvrir.v|éteindre.v|allumer.v|quitter.v|baisser.v|arrêter.v|cesser.v|\
        répéter.v|se_taire.v|excuser.v|mettre_en_marche.v|aimable.adj|gentil.adj)"
    unless_fr: ["(x :polarity -)", "(x :ARG1-of m)", "(v :ARG1-of (m / pourquoi.adv))"]
  - en: "(x / like.v :tense conditional :mood question)"
    fr: "(x / vouloir.v :tense future :mood question)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(x :ARG1 (s / tu.pron|vous.pron))"
    unless_fr: "(x :polarity -)"
  - en: "(x :tense present :polarity - :mood question)"
    fr: "(x :tense conditional :polarity - :mood question)"
    mainly: fr-en
    cost: -0.8
    if_fr: "(x / *.v :ARG1-of (m / pourquoi.adv) :ARG1 (s / tu.pron|vous.pron|nous.pron|on.pron))"
    unless_fr: ["(x :class state)", "(x :perfect +)"]

  # What one does not manage, one cannot do.
  - en: "(x / can.v :ARG2 (v :ARG1 s))"
    fr: "(x / parvenir.v|arriver_à_faire.v|réussir_à.v|réussir.v :ARG1 s :ARG2 (v :ARG1 s))"
    mainly: fr-en
    cost: -0.9
    if_fr: "(w / penser.v|croire.v :polarity - :ARG2 x)"
  - en: "(x / can.v :ARG2 (v :ARG1 s))"
    fr: "(x / réussir_à.v|réussir.v :ARG1 s :ARG2 (v :ARG1 s))"
    mainly: fr-en
    cost: -0.9
    if_fr: "(x :tense present :polarity -)"
  - en: "(x / can.v :tense past :polarity - :ARG2 v)"
    fr: "(v :tense past :aspect imperfective :polarity -)"
    mainly: fr-en
    cost: -0.5
    if_fr: "(v / trouver.v|retrouver.v|entendre.v :ARG2 (y / *.n))"
    unless_fr: "(v :ARG1-of (m / jamais.adv))"
  - en: "(x / can.v :tense past :polarity - :ARG2 v)"
    fr: "(v :tense past :polarity -)"
    mainly: fr-en
    cost: -0.5
    if_fr: "(v / trouver.v :ARG2 (y / mot.n))"
  - en: "(x / must.v)"
    fr: "(x / devoir.v)"
    mainly: fr-en
    cost: -0.6
    if_fr: "(x :tense present :ARG2 (v :class state))"
    unless_fr: ["(x :polarity -)", "(x :mood question)", "(v / pouvoir.v|savoir_faire.v)"]
  - en: "(x / must.v)"
    fr: "(x / devoir.v)"
    mainly: fr-en
    cost: -0.6
    if_fr: "(x :tense present :ARG2 (v / apprécier.v|se_sentir.v|se_demander.v|s'ennuyer.v|\
      mourir_de_faim.v|rêver.v|blaguer.v|rigoler.v))"
    unless_fr: ["(x :polarity -)", "(x :mood question)"]
  - en: "(x / must.v :tense present :ARG2 (v :perfect +))"
    fr: "(x / devoir.v :tense past :ARG2 v)"
    mainly: fr-en
    cost: -0.6
    if_fr: "(v :class state)"
    unless_fr: ["(x :aspect imperfective)", "(x :perfect +)", "(x :polarity -)"]
