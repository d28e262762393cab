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
  c'est en forgeant qu'on devient forgeron:
  c'était moins une:
  chapeau bas:
  charité bien ordonnée commence par soi-même:
  compris:
  hey:
  il faut le voir pour le croire:
  il ne faut pas réveiller le chat qui dort:
  il s'en est fallu de peu:
  l'honnêteté paie toujours:
  le temps passe vite:
  merci à tous:
  merci à vous tous:
  miam:
  oublions le passé:
  ouf:
  pas de quoi:
  pas de quoi s'inquiéter:
  pas étonnant:
  plus on est de fous plus on rit:
  tout le plaisir est pour moi:
  waou:
  ça ne vous regarde pas:
