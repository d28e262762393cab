# French interjections: reactions and leave-takings.
format: 1

interjections:
  ah bon:
  ah oui:
  allez-y donc:
  allo:
  allô:
  au-revoir:
  bah:
  beurk:
  bon débarras:
  c'est compris:
  c'est de bonne guerre:
  c'est du chinois pour moi:
  c'est en forgeant qu'on devient forgeron:
  c'est n'importe quoi:
  c'est vraiment n'importe quoi:
  c'était moins une:
  ce n'est pas la fin du monde:
  chapeau bas:
  charité bien ordonnée commence par soi-même:
  compris:
  hey:
  il faut battre le fer tant qu'il est chaud:
  il faut le voir pour le croire:
  il ne faut pas réveiller le chat qui dort:
  il s'en est fallu de peu:
  l'honnêteté paie toujours:
  le temps passe vite:
  merci à tous:
  merci à vous tous:
  miam:
  on n'a rien sans effort:
  on n'a rien sans rien:
  on n'est jamais trop prudent:
  on récolte ce que l'on sème:
  oublions le passé:
  ouf:
  pas de quoi:
  pas de quoi s'inquiéter:
  pas étonnant:
  plus on est de fous plus on rit:
  t'inquiète:
  t'inquiète pas:
  tout le plaisir est pour moi:
  waou:
  à un de ces jours:
  à vos marques:
  ça ne vous regarde pas:
