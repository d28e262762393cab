# French market reports: verbs.
format: 1

actions:
  augmenter: change
  monter (en valeur): change
  baisser: change
  diminuer: change
  reculer: change
  grimper: change
  progresser: change
  croître: change
  (s')accroître: change se
  bondir: change
  remonter: change
  rebondir: change
  (se) redresser: change se
  (se) raffermir: change se
  (s')améliorer: change se
  faiblir: change
  fléchir: change
  glisser: change
  (se) replier: change se
  chuter: change
  (se) contracter: change se
  (se) resserrer: change se
  (se) rétrécir: change se
  (s')élargir: change se
  ralentir: change
  (s')accélérer: change se
  (se) détériorer: change se
  doubler: change
  changer: change
  évoluer: change
  progresser légèrement: change
  reculer légèrement: change
  tendre à la hausse: change
  tendre à la baisse: change
  (s')établir: {is: level se, also: [situer, chiffrer]}
  varier: level
  fluctuer: level
  culminer: level
  toucher un creux: level
  (se) stabiliser: level se
  (se) produire: level se
  persister: level
  (se) poursuivre: level se
  débuter: level
  reprendre: level
  avancer: level
  tarder: level
  revenir: level être
  arriver: level être
  (se) développer: level se
  dominer: level
  provenir: level
  osciller: level
  (se) vendre: level se takes:nothing|priced
  (se) négocier: {is: level se takes:nothing|priced, also: [transiger, échanger]}
  clôturer: level takes:nothing|state
  ouvrir: level takes:nothing|state
  terminer: level takes:nothing|state
  rester: {is: level être takes:nothing|state, also: [demeurer]}
  devenir: level être takes:state
  sembler: level takes:state
  relever: takes:object change
  abaisser: takes:object change
  réduire: takes:object change
  réduire légèrement: takes:object change
  accroître: takes:object change
  stimuler: takes:object change
  réviser: takes:object change
  ajuster: takes:object change
  modifier: takes:object change
  réviser à la hausse: takes:object change
  réviser à la baisse: takes:object change
  resserrer: takes:object change
  élargir: takes:object change
  améliorer: takes:object change
  dépasser: takes:object change
  devancer: takes:object change
  atteindre: takes:object level
  totaliser: takes:object level
  (s')établir en moyenne: takes:object level se via:à
  (s')élever: takes:object level se via:à
  porter: takes:object level
  situer: takes:object level
  fixer: takes:object level
  estimer: takes:object level
  évaluer: takes:object level
  tarifer: takes:object level
  coter: takes:object level
  laisser: takes:object level
  prévoir: takes:object level
  attendre: takes:object level
  vendre: takes:object level
  acheter: takes:object level
  négocier: takes:object level
  offrir: takes:object level
  payer: takes:object level
  rapporter: takes:object level
  peser: takes:object level
  juger: takes:object level
  signaler: takes:object level
  enregistrer: takes:object level
  maintenir: takes:object level
  compenser: takes:object
  soutenir: takes:object
  peser (sur): takes:object marked:sur
  freiner: takes:object
  limiter: takes:object
  ralentir (quelque chose): takes:object
  retarder: takes:object
  toucher: takes:object
  endommager: takes:object
  entraver: takes:object
  favoriser: takes:object
  encourager: takes:object
  alimenter: takes:object
  mener: takes:object
  suivre: takes:object
  refléter: takes:object
  égaler: takes:object
  causer: takes:object
  entraîner: takes:object
  (se) traduire: takes:object se marked:par
  représenter: takes:object
  contribuer: takes:object via:à
  (s')ajouter: takes:object se via:à
  dépendre: takes:object via:de
  profiter: takes:object via:de
  découler: takes:object via:de
  répondre: takes:object via:à
  réagir: takes:object via:à
  faire face: takes:object via:à
  concurrencer: takes:object
  approcher: takes:object via:de
  laisser entrevoir: takes:object
  afficher: takes:object
  indiquer: takes:object
  comprendre: takes:object
  exclure: takes:object
  procurer: takes:object
  créer: takes:object
  avoir: takes:object
  connaître: takes:object
  observer: takes:object
  apporter: takes:object
  trouver: takes:object
  recevoir: takes:object
  nécessiter: takes:object
  supposer: takes:object
  confirmer: takes:object
  annoncer: takes:object
  publier: takes:object
  actualiser: takes:object
  intégrer: takes:object
  ajouter: takes:object
  retirer: takes:object
  remplacer: takes:object
  perdre: takes:object
  effacer: takes:object
  prolonger: takes:object
  imposer: takes:object
  interdire: takes:object
  suspendre: takes:object
  produire: takes:object
  cultiver: takes:object
  récolter: takes:object
  ensemencer: takes:object
  exporter: takes:object
  importer: takes:object
  expédier: takes:object
  livrer: takes:object
  entreposer: takes:object
  triturer: takes:object
  transformer: takes:object
  utiliser: takes:object
  consommer: takes:object
  nourrir: takes:object
  abattre: takes:object
  commercialiser: takes:object
  classer: takes:object
  inspecter: takes:object
  réformer: takes:object
  conserver: takes:object
  détenir: takes:object
  achever: takes:object
  reconstituer: takes:object
  épuiser: takes:object
  attirer: takes:object
  surveiller: takes:object
  guetter: takes:object
  pousser: takes:pushed
  continuer: takes:event marked:de
  commencer: takes:event marked:à
  contribuer (à faire): takes:event marked:à
  tendre: takes:event marked:à
  compter: takes:event
  sembler (faire): {is: takes:event, cost: 2}
  prévoir (de faire): takes:event
  devoir: takes:event softened lasts
  inciter: takes:urged marked:à
  obliger: takes:urged marked:à
  permettre: takes:urged via:à marked:de
  dire: takes:clause
  signaler (que): takes:clause
  indiquer (que): takes:clause
  estimer (que): takes:clause
  noter: takes:clause
  prévoir (que): takes:clause
  supposer (que): takes:clause
  annoncer (que): takes:clause
  signifier: takes:clause
  (s')apprécier: change se
  (se) déprécier: change se
  (se) modérer: change se
  (s')accumuler: change se
  refluer: change
  (se) reporter: level se
  remonter (dans le temps): level
  (se) maintenir: level se takes:nothing|state
  faire contrepoids: level
  prévaloir: level
  apparaître: level
  expirer: level
  fermer: level
  rouvrir: level
  planifier: takes:object
  présenter: takes:object
  entrer: takes:object être marked:dans
  couvrir: takes:object
  combler: takes:object
  absorber: takes:object
  perturber: takes:object
  menacer: takes:object
  renforcer: takes:object
  affaiblir: takes:object
  atténuer: takes:object
  déclencher: takes:object
  rechercher: takes:object
  préférer: takes:object
  réserver: takes:object
  contracter: takes:object
  sevrer: takes:object
  engraisser: takes:object
  abandonner: takes:object
  annuler: takes:object
  lever: takes:object
  laisser (dans un état): takes:left
  maintenir (dans un état): takes:left
