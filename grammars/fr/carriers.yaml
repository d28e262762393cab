# The sentences from which tests write themselves. See docs/regression.md.
format: 1

plain: Le chien dort.

# Each changes the plain sentence's noun or its verb. Random sentences combine the changes.
variations:
  - Les chiens dorment.
  - Un chien dort.
  - Des chiens dorment.
  - Mon chien dort.
  - Le chien du chien dort.
  - Le chien qui dort dort.
  - Le chien que je vois dort.
  - Le chien et le chien dorment.
  - Je dors.
  - Elles dorment.
  - Le chien a dormi.
  - Le chien dormait.
  - Le chien dormira.
  - Le chien dormirait.
  - Le chien avait dormi.
  - Le chien ne dort pas.
  - Le chien dort-il ?

# Under a concept, the sentences in which other words of its class may take its place.
# An entry goes in the first that the grammar can write with it.
carriers:
  chien.n: [Le chien dort., Les chiens dorment., Un chien dort.]
  eau.n: Je vois de l'eau.
  lundi.n: Je dors lundi.
  mai.n: Je dors en mai.
  m..n: M. Smith dort.
  chambre.n: Je vois la chambre 5.
  fait.n: Je vois le fait que le chien dort.
  kg_symbol.n: Je vois 80 kg.
  français.n: Le chien parle français.
  main.n: Je lui prends la main.
  '"Marie"': Marie dort.
  il.pron: [Il dort., Je le vois., Son chien dort., Le sien dort.]
  qui.pron: ["Qui dort ?", "Qui vois-tu ?"]

  dormir.v: Le chien dort.
  voir.v: Le chien voit le chien.
  donner.v: Le chien donne le chien au chien.
  penser.v: Le chien pense que le chien dort.
  dire.v: [Je dis au chien que le chien dort., Je dis au chien où le chien dort.]
  se_demander.v: Le chien se demande si le chien dort.
  essayer.v: Le chien essaie de dormir.
  persuader.v: Je persuade le chien de dormir.
  promettre.v: Je promets au chien de dormir.
  vouloir.v: Je veux que le chien dorme.
  commencer.v: Le chien commence à dormir.
  sembler.v: Le chien semble dormir.
  rester.v: Le chien reste noir.
  trouver.v: Je trouve le chien noir.
  pleuvoir.v: Il pleut.
  falloir.v: [Il faut que le chien dorme., Il faut un chien.]
  se_pouvoir.v: Il se peut que le chien dorme.
  suffire.v: Il suffit de dormir.
  appeler.v: J'appelle le chien Tom.
  venir.v: Je viens voir le chien.
  gêner.v: Ça gêne le chien de dormir.

  noir.adj: [Le chien noir dort., Le chien est noir.]
  fier.adj: Le chien est fier du chien.
  sûr.adj: Le chien est sûr que le chien dort.
  prêt.adj: Le chien est prêt à dormir.
  facile.adj: Le chien est facile à voir.
  important.adj: Il est important de dormir.
  clair.adj: Il est clair que le chien dort.
  bon.adj: Un meilleur chien dort.

  lentement.adv: Le chien dort lentement.
  très.adv: Le chien est très noir.
  même.adv: Même le chien dort.
  où.adv: ["Où dort le chien ?", "Où est le chien ?"]
  presque.adv: Presque deux chiens dorment.
  beaucoup.adv: Le chien est beaucoup plus noir.
  avant.adv: Le chien est plus noir qu'avant.
  ici.adv: Le chien vient d'ici.
  pile.adv: Je dors à six heures pile.

  avec.prep: [Le chien dort avec le chien., Le chien avec le chien dort.]
  sans.prep: Le chien dort sans manger.
  en_tant_que.prep: Je dors en tant que chien.
  parce_que.conj: Le chien dort parce que le chien dort.
  pour_que_sans_temps.conj: Le chien dort pour que le chien dorme.
  et.conj: [Le chien et le chien dorment., Le chien dort et le chien dort.]

  chaque.det: Chaque chien dort.
  plusieurs.det: [Plusieurs chiens dorment., Plusieurs des chiens dorment.]
  beaucoup.det: [Je vois beaucoup d'eau., Je vois beaucoup de l'eau., Je vois beaucoup.]
  certains.det: Certains dorment.
  tout.det: Tous les chiens dorment.
  prochain.det: Le chien dort la semaine prochaine.
  deux.num: Deux chiens dorment.
  million.num: Deux millions de chiens dorment.
  bonjour.intj: Bonjour.

# A sentence for one word alone, which needs more around it than any carrier has.
contexts:
  âgé_de.adj: Marie est âgée de dix ans.
  arriver_impersonnel.v: Il m'arrive un accident.
  avoir_d'autre_choix.v: Je n'ai pas d'autre choix que de dormir.
  avoir_de_mal.v: Je n'ai pas de mal à dormir.
  en_courant.adv: Je traverse la rue en courant.
  faillir.v: J'ai failli dormir.
  faire_aussi_bien.v: Je ferais aussi bien de dormir.
  faire_de.v: Je fais de mon mieux.
  faire_mieux.v: Je ferais mieux de dormir.
  fonctionner_à.v: La voiture fonctionne à l'essence.
  jouer_de.v: Je joue du piano.
  marcher_à.v: La voiture marche à l'essence.
  mieux.n: Je fais de mon mieux.
  peser_à_quelqu'un.v: Le silence me pèse.
  peu.adv: Le chien dort moins que Tom.
  peu_de_temps.adv: Le chien dort peu après le repas.
  regarder_concerner.v: Ça ne me regarde pas.
  revenir_à.v: Je reviens à la question.
  réussir_à.v: Je réussis à l'examen.
  réussir_à_quelqu'un.v: Le lait ne me réussit pas.
  s'écrire.v: Comment s'écrit le mot ?
  se_casser_partir.v: Casse-toi !
  se_couvrir.v: Le ciel se couvre.
  se_porter.v: Comment se porte le chien ?
  se_soigner.v: Soigne-toi.
  se_tenir_à.v: Je me tiens à la règle.
  seul_seulement.adj: Seul le chien dort.
  soi-même.adv: On fait la soupe soi-même.
  susceptible_de.adj: Le prix est susceptible de changer.
  tel.adj: Je vois un tel chien.
  tenir_de_quelqu'un.v: Je tiens cette histoire de mon oncle.
  traiter_de_nom.v: Elle me traite de menteur.
  travailler_un_instrument.v: Je travaille le piano.
  un.num: Je vois la chambre un.
  à_la_nage.adv: Je traverse la rivière à la nage.
  être_égal.v: Ça m'est égal.
