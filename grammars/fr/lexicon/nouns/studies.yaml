# French nouns: studies.
format: 1

nouns:
  album de photos: m
  album de promotion: m
  album photo: m
  allocution: f
  bulletin météo: m
  bulletin scolaire: {is: m, head: 1 2}
  calepin: m
  caméscope: m
  capture d'écran: f
  carnet de notes: m
  carte d'étudiant: f
  carte de bibliothèque: f
  carte de lecteur: f
  carte de vœux: f
  chouchou: m human
  chouchou du professeur: m human
  chouchoute: f human
  collégien: m human
  collégienne: f human
  compte rendu: {is: m, head: 1 2, also: [compte-rendu]}
  concours d'éloquence: m
  connexion Internet: f
  courrier électronique: {is: m mass, head: 1 2}
  cours du soir: m count mass
  doctorant: m human
  école de langues: f place
  éducation physique: {is: f mass, head: 1 2}
  émission de radio: f
  émission de télé: f
  émission de télévision: f
  enseignement supérieur: {is: m mass, head: 1 2}
  étudiant en droit: m human
  étudiant en échange: m human
  étudiant en médecine: m human
  étudiante en droit: f human
  étudiante en médecine: f human
  examen final: {is: m, head: 1 2}
  faculté de droit: f place count mass
  faculté de médecine: f place count mass
  faute d'orthographe: f
  faute de grammaire: f
  favori: {is: m, cost: 2}
  fête nationale: {is: f, head: 1 2}
  formulation: f
  histoire de fantômes: f
  indicatif: m
  interro: f
  jeu sur ordinateur: m
  journal à scandale: m
  journal télévisé: {is: m, head: 1 2}
  kanji: m
  lapsus: m
  lettre de remerciement: f
  livre d'images: m
  livre de poche: m
  livre de recettes: m
  livre pour enfants: m
  manuel d'instructions: m
  mémoire vive: {is: f mass, head: 1 2}
  message vocal: {is: m, head: 1 2}
  microphone: m
  mode d'emploi: m
  mot de remerciement: m
  nom de domaine: m
  numéro de portable: m
  poste de télévision: m
  première page: {is: f, head: 1 2}
  professeur de gym: m f human
  programme de télévision: m
  question piège: {is: f, head: 1 2}
  rentrée: f
  réseaux sociaux: m pl
  rudiments: m pl
  sciences sociales: f pl
  série télévisée: {is: f, head: 1 2}
  site de rencontres: m
  strophe: f
  syntaxe: f
  vacances d'hiver: f pl
  vacances de printemps: f pl
  zoologie: f mass
