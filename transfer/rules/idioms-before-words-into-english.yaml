# Set phrases that must win over their words taken one by one, into English.
format: 1

rules:
  - {en: "(x / at_home.adv)", fr: "(x / à_la_maison.adv)", mainly: fr-en, cost: -1,
     if_fr: "(v / laisser.v|oublier.v|travailler.v :ARG1-of x)"}
  - {en: "(x / on_time.adv)", fr: "(x / à_l'heure.adv)", mainly: fr-en, cost: -1,
     if_fr: "(v / décoller.v|arriver.v|partir.v|commencer.v|atterrir.v|finir.v :ARG1-of x)"}
  - {en: "(x / by_now.adv)", fr: "(x / à_l'heure_qu'il_est.adv)", mainly: fr-en, cost: -1.5}
  - {en: "(x / at_first.adv)", fr: "(x / au_départ.adv)", mainly: fr-en, cost: -1.3}
  - {en: "(x / several_times.adv)", fr: "(x / à_plusieurs_reprises.adv)", mainly: fr-en, cost: -1.5}
  - {en: "(x / on_the_phone.adv)", fr: "(x / au_téléphone.adv)", mainly: fr-en, cost: -1.2,
     if_fr: "(v / parler.v|discuter.v|dire.v :ARG1-of x)"}
  - {en: "(x / to_begin_with.adv)", fr: "(x / pour_commencer.adv)", mainly: fr-en, cost: -1,
     if_fr: "(x :position front)"}
  - {en: "(x / for_a_while.adv)", fr: "(x / depuis_un_moment.adv)", mainly: fr-en, cost: -1.3}
  - {en: "(x / all_at_once.adv)", fr: "(x / d'un_coup.adv)", mainly: fr-en, cost: -1,
     if_fr: "(v / arriver.v|se_passer.v|changer.v :ARG1-of x)"}
  - {en: "(x / on_the_side.adv)", fr: "(x / à_part.adv)", mainly: fr-en, cost: -1,
     if_fr: "(v / avoir.v|servir.v|vouloir.v :ARG1-of x)"}
  - {en: "(x / quickly.adv)", fr: "(x / vite.adv)", mainly: fr-en, cost: -0.8,
     if_fr: "(v / venir.v|répondre.v|partir.v|rentrer.v|revenir.v :ARG1-of x)"}
  - {en: "(x / heavily.adv)", fr: "(x / gravement.adv)", mainly: fr-en, cost: -1,
     if_fr: "(v / saigner.v :ARG1-of x)"}
  - {en: "(x / badly.adv)", fr: "(x / sévèrement.adv)", mainly: fr-en, cost: -1,
     if_fr: "(v / frapper.v|battre.v|blesser.v|brûler.v :ARG1-of x)"}
  - {en: "(x / barely.adv)", fr: "(x / à_peine.adv)", mainly: fr-en, cost: -1,
     if_fr: "(v / avoir.v :ARG1-of x)"}
  - {en: "(x / only.adv)", fr: "(x / uniquement.adv)", mainly: fr-en, cost: -0.7}
  - {en: "(x / originally.adv)", fr: "(x / à_l'origine.adv)", mainly: fr-en, cost: -0.5}
  - en: "(x / safe.adj :tense t :ARG1 s :ARG1-of (m / here.adv))"
    fr: "(m / ici.adv :tense t :ARG1 s :ARG1-of (p / en.prep :ARG2 (y / sécurité.n :det none \
      :number sg)))"
    mainly: fr-en
    cost: -2
  - en: "(w :ARG2 (v :ARG1-of (m / now.adv)))"
    fr: "(w :ARG2 v :ARG1-of (m / maintenant.adv|désormais.adv))"
    mainly: fr-en
    cost: -0.4
    if_fr:
      - "(w / devoir.v|pouvoir.v|falloir.v|vouloir.v|aller.v)"
      - "(v / *.v)"
  - en: "(v :ARG1-of (b / well.adv :degree comparative :ARG1-of (m / much_more.adv)))"
    fr: "(v :ARG1-of (m / bien.adv) :ARG1-of (b / mieux.adv))"
    mainly: fr-en
    cost: -1.5
