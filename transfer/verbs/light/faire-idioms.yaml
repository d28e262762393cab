# Fixed phrases with "faire".
format: 1

verbs:
  back up: {fr: faire marche arrière, mainly: fr-en, cost: -2}
  beg: {fr: faire la manche, mainly: fr-en, cost: -2}
  blackmail: {fr: faire du chantage, mainly: fr-en, cost: -2}
  blame:
    - {fr: faire de reproche, mainly: fr-en, cost: -2}
    - {fr: faire de reproches, mainly: fr-en, cost: -2}
    - {fr: faire un reproche, mainly: fr-en, cost: -2}
  block:
    - {fr: faire obstacle, mainly: fr-en, cost: -1.2}
    - {fr: faire barrage, mainly: fr-en, cost: -1.2}
  burst into: {fr: faire irruption, mainly: fr-en, cost: -1.2}
  buy:
    - {fr: faire l'acquisition, mainly: fr-en, cost: -1.8}
    - {fr: faire l'achat, mainly: fr-en, cost: -1.8}
    - {fr: faire l'emplette, mainly: fr-en, cost: -1.8}
  call: {fr: passer un coup de fil, mainly: fr-en, cost: -2.2}
  cause a scandal: {fr: faire scandale, cost: {en-fr: -2, fr-en: -1.2}}
  cause a sensation: {fr: faire sensation, cost: {en-fr: -2, fr-en: -1.2}}
  court: {fr: faire la cour, mainly: fr-en, cost: -2}
  disregard:
    - {fr: faire abstraction, mainly: fr-en, cost: -1.2}
    - {fr: faire fi, mainly: fr-en, cost: -1.2}
  do good:
    - {fr: faire du bien, mainly: fr-en, cost: -2}
    - {fr: faire de bien, mainly: fr-en, cost: -2}
  do it on purpose: {fr: faire exprès, mainly: fr-en, cost: -0.5}
  do silly things:
    - {fr: faire des bêtises, mainly: fr-en, cost: -2}
    - {fr: faire de bêtises, mainly: fr-en, cost: -2}
  dry: {fr: faire sécher, mainly: fr-en, cost: -1.2}
  echo: {fr: faire écho, mainly: fr-en, cost: -1.2}
  faint: {fr: faire un malaise, mainly: fr-en, cost: -2}
  flirt: {fr: faire du charme, mainly: fr-en, cost: -2}
  fly a kite: {fr: faire du cerf-volant, cost: -2}
  garden: {fr: faire du jardinage, mainly: fr-en, cost: -2}
  get a haircut: {fr: se faire couper les cheveux, mainly: fr-en, cost: -3}
  get arrested: {fr: se faire arrêter, mainly: fr-en, cost: -2}
  get caught: {fr: se faire prendre, mainly: fr-en, cost: -2}
  get out of bed: {fr: sortir du lit, mainly: fr-en, cost: -2.3}
  give a boost: {fr: faire la courte échelle, mainly: fr-en, cost: -2}
  go camping: {fr: faire du camping, cost: {en-fr: -1.2, fr-en: -2}}
  go canoeing: {fr: faire du canoë, cost: {en-fr: -1.2, fr-en: -2}}
  go climbing: {fr: faire de l'escalade, cost: {en-fr: -1.2, fr-en: -2}}
  go diving: {fr: faire de la plongée, cost: {en-fr: -1.2, fr-en: -2}}
  go for a bike ride: {fr: faire un tour à vélo, cost: -2}
  go for a drive: {fr: faire un tour en voiture, cost: -2}
  go for a walk:
    - {fr: faire une balade, mainly: fr-en, cost: -2}
    - {fr: faire une marche, mainly: fr-en, cost: -2}
  go horseback riding:
    - {fr: faire du cheval, cost: -2}
    - {fr: faire de l'équitation, mainly: fr-en, cost: -2}
  go mountain climbing: {fr: faire de l'alpinisme, cost: -2}
  go shopping:
    - {fr: faire du shopping, mainly: fr-en, cost: -2}
    - {fr: faire de shopping, mainly: fr-en, cost: -2}
    - {fr: faire des emplettes, mainly: fr-en, cost: -2}
    - {fr: faire d'emplettes, mainly: fr-en, cost: -2}
    - {fr: faire des achats, mainly: fr-en, cost: -2}
    - {fr: faire d'achats, mainly: fr-en, cost: -2}
    - {fr: faire des courses, mainly: fr-en, cost: -2}
    - {fr: faire de courses, mainly: fr-en, cost: -2}
  grow a beard: {fr: se faire pousser la barbe, mainly: fr-en, cost: -2}
  have a good time: {fr: passer du bon temps, mainly: fr-en, cost: -2.5}
  heat up: {fr: faire chauffer, mainly: fr-en, cost: -1.2}
  hitchhike: {fr: faire du pouce, mainly: fr-en, cost: -2}
  honor: {fr: faire honneur, mainly: fr-en, cost: -1.2}
  hurry: {fr: faire vite, mainly: fr-en, cost: -0.5}
  hurt:
    - {fr: faire du mal, mainly: fr-en, cost: -2}
    - {fr: faire de mal, mainly: fr-en, cost: -2}
    - {fr: faire mal, mainly: fr-en, cost: -1}
    - {fr: faire beaucoup de mal, mainly: fr-en, cost: -2}
    - {fr: faire de la peine, mainly: fr-en, cost: -2}
  keep watch: {fr: faire le guet, mainly: fr-en, cost: -2}
  kill two birds with one stone: {fr: faire d'une pierre deux coups, cost: -2}
  make a fuss:
    - {fr: faire des histoires, mainly: fr-en, cost: -2}
    - {fr: faire d'histoires, mainly: fr-en, cost: -2}
    - {fr: en faire tout un plat, mainly: fr-en, cost: -2}
    - {fr: en faire toute une histoire, mainly: fr-en, cost: -2}
    - {fr: faire des chichis, mainly: fr-en, cost: -2}
    - {fr: faire de chichis, mainly: fr-en, cost: -2}
  make a mistake:
    - {fr: faire erreur, mainly: fr-en, cost: -1.2}
    - {fr: faire fausse route, mainly: fr-en, cost: -2}
  make advances: {fr: faire des avances, cost: {en-fr: -1.2, fr-en: -2}}
  make do: {fr: faire avec, mainly: fr-en, cost: -0.3}
  make some room: {fr: faire un peu de place, mainly: fr-en, cost: -2}
  make the connection:
    - {fr: faire le lien, cost: -2}
    - {fr: faire le rapprochement, mainly: fr-en, cost: -2}
  make the first move: {fr: faire le premier pas, cost: -2}
  meet: {fr: faire la connaissance, mainly: fr-en, cost: -1.3}
  mention: {fr: faire mention, mainly: fr-en, cost: -1.2}
  overdo it: {fr: en faire trop, cost: {en-fr: -1.2, fr-en: -2}}
  paint: {fr: faire de la peinture, mainly: fr-en, cost: -2}
  pick up: {fr: passer prendre, mainly: fr-en, cost: -2.5}
  pout: {fr: faire la moue, mainly: fr-en, cost: -2}
  pretend:
    - {fr: faire mine, mainly: fr-en, cost: -1}
    - {fr: faire comme si de rien n'était, mainly: fr-en, cost: -1}
  pull an all-nighter:
    - {fr: faire une nuit blanche, cost: -2}
    - {fr: passer une nuit blanche, mainly: fr-en, cost: -2}
  read to: {fr: faire la lecture, mainly: fr-en, cost: -2}
  ride a motorcycle: {fr: faire de la moto, cost: -2}
  save money: {fr: faire des économies, mainly: fr-en, cost: -2}
  say goodbye:
    - {fr: faire ses adieux, mainly: fr-en, cost: -2}
    - {fr: faire mes adieux, mainly: fr-en, cost: -2}
    - {fr: faire nos adieux, mainly: fr-en, cost: -2}
    - {fr: faire leurs adieux, mainly: fr-en, cost: -2}
  screw up: {fr: faire foirer, mainly: fr-en, cost: -1.2}
  send: {fr: faire parvenir, mainly: fr-en, cost: -1.2}
  show:
    - {fr: faire montre, mainly: fr-en, cost: -1.2}
    - {fr: faire voir, mainly: fr-en, cost: -1.2}
  show off:
    - {fr: faire le malin, mainly: fr-en, cost: -2}
    - {fr: faire l'intéressant, mainly: fr-en, cost: -1.2}
  sink: {fr: faire naufrage, mainly: fr-en, cost: -1.2}
  skate:
    - {fr: faire du patin, mainly: fr-en, cost: -2}
    - {fr: faire du patinage, mainly: fr-en, cost: -2}
    - {fr: faire du patin à glace, mainly: fr-en, cost: -2}
  slam: {fr: faire claquer, mainly: fr-en, cost: -2, if_fr: "(x :ARG2 (y / porte.n))"}
  sleep: {fr: faire dodo, mainly: fr-en, cost: -1.2}
  snap: {fr: faire claquer, mainly: fr-en, cost: -2, if_fr: "(x :ARG2 (y / doigt.n))"}
  start: {fr: faire démarrer, mainly: fr-en, cost: -1.2}
  startle: {fr: faire sursauter, mainly: fr-en, cost: -1.5}
  strike:
    - {fr: faire grève, mainly: fr-en, cost: -1.2}
    - {fr: faire la grève, mainly: fr-en, cost: -2}
  sulk:
    - {fr: faire la tête, mainly: fr-en, cost: -2}
    - {fr: faire la gueule, mainly: fr-en, cost: -2}
  take stock: {fr: faire le point, cost: {en-fr: -1.2, fr-en: -2}}
  tan: {fr: se faire bronzer, mainly: fr-en, cost: -2}
  team up: {fr: faire équipe, cost: -1.2}
  tell the difference: {fr: faire la distinction, cost: -2}
  travel around the world: {fr: faire le tour du monde, cost: -2}
  turn a deaf ear: {fr: faire la sourde oreille, cost: -2}
  volunteer: {fr: faire du bénévolat, mainly: fr-en, cost: -2}
  wage war: {fr: faire la guerre, cost: {en-fr: -1.2, fr-en: -2}}
  wash up:
    - {fr: faire sa toilette, mainly: fr-en, cost: -2}
    - {fr: faire ma toilette, mainly: fr-en, cost: -2}
  work out:
    - {fr: faire de la musculation, mainly: fr-en, cost: -2}
    - {fr: faire de la muscu, mainly: fr-en, cost: -2}
    - {fr: faire de la gym, mainly: fr-en, cost: -2}

rules:
  - en: "(x / go_shopping.v :ARG1 s)"
    fr: "(x / aller.v|partir.v|sortir.v :ARG1 s :ARG1-of (p / pour.prep :ARG2 (v / \
      faire_du_shopping.v|faire_des_emplettes.v|faire_des_achats.v|faire_des_courses.v|\
      faire_les_courses.v|faire_les_magasins.v :ARG1 s)))"
    mainly: fr-en
    cost: -3
  - en: "(x / go_for_a_walk.v :ARG1 s)"
    fr: "(x / aller.v|partir.v|sortir.v :ARG1 s :ARG1-of (p / pour.prep :ARG2 (v / \
      se_promener.v|faire_une_promenade.v|faire_un_tour.v|faire_une_balade.v|faire_une_marche.v \
      :ARG1 s)))"
    mainly: fr-en
    cost: -3
  - en: "(x / bad.adj :ARG1 (w / weather.n :det def :number sg))"
    fr: "(x / faire_mauvais_temps.v)"
    mainly: fr-en
    cost: -2
  - en: "(x / nice.adj :ARG1 (w / weather.n :det def :number sg))"
    fr: "(x / faire_beau_temps.v)"
    mainly: fr-en
    cost: -2
  - en: "(x / dark.adj :ARG1 (i / it.pron))"
    fr: "(x / faire_noir.v)"
    mainly: fr-en
    cost: -1.5
  - en: "(x / windy.adj :ARG1 (i / it.pron))"
    fr: "(x / faire_du_vent.v)"
    mainly: fr-en
    cost: -1.5
  - en: "(x / sunny.adj :ARG1 (i / it.pron))"
    fr: "(x / faire_du_soleil.v)"
    mainly: fr-en
    cost: -1.5
  - en: "(x / mild.adj :ARG1 (i / it.pron))"
    fr: "(x / faire_doux.v)"
    mainly: fr-en
    cost: -1.5
  - en: "(x / humid.adj :ARG1 (i / it.pron))"
    fr: "(x / faire_humide.v)"
    cost: -1
