# French interjections and set formulas.
format: 1

interjections:
  oui: {also: [ouais]}
  si (oui): {cost: 0.5, also: [mais si]}
  non:
  d'accord: {also: [OK, entendu]}
  eh bien: {also: [bon, ben]}
  oh:
  ah:
  hé: {also: [eh]}
  ouah: {also: [waouh]}
  oups:
  aïe:
  hélas:
  chut:
  hourra:
  zut: {also: [mince]}
  mon Dieu: {also: [oh mon Dieu]}
  Dieu merci:
  bonjour:
  salut:
  au revoir:
  adieu:
  bonsoir:
  bonne nuit:
  à bientôt:
  à plus tard: {also: [à plus, à tout à l'heure]}
  à demain:
  bonne journée:
  bon week-end:
  bon voyage:
  bon appétit:
  faites de beaux rêves:
  fais de beaux rêves:
  prenez soin de vous:
  prends soin de toi:
  merci:
  merci beaucoup: {also: [merci bien, merci infiniment]}
  non merci:
  merci quand même:
  merci encore:
  de rien: {also: [il n'y a pas de quoi]}
  avec plaisir:
  s'il vous plaît: {also: [s'il vous plait, je vous prie, je vous en prie]}
  s'il te plaît: {also: [s'il te plait, je te prie, je t'en prie]}
  désolé: {also: [désolée, pardon]}
  excusez-moi:
  excuse-moi:
  je vous demande pardon:
  je te demande pardon:
  bienvenue:
  félicitations: {also: [toutes mes félicitations]}
  bravo: {also: [bien joué]}
  bonne chance:
  joyeux anniversaire: {also: [bon anniversaire]}
  joyeux Noël:
  bonne année:
  santé: {also: [à votre santé]}
  à vos souhaits:
  à tes souhaits:
  enchanté: {also: [enchantée]}
  comment allez-vous:
  comment vas-tu:
  comment ça va:
  quoi de neuf:
  pas de problème: {also: [aucun problème]}
  pas question: {also: [hors de question]}
  peu importe:
  dommage: {also: [tant pis]}
  quel dommage:
  tant mieux:
  bien sûr: {also: [bien entendu]}
  bien sûr que non:
  moi aussi:
  moi non plus:
  pas encore:
  pas vraiment:
  pourquoi pas:
  et alors:
  allez: {also: [allons]}
  attention:
  au secours: {also: [à l'aide]}
  un instant:
  voilà:
  c'est tout: {also: [un point c'est tout]}
  vous savez: {cost: 0.5}
  tu sais: {cost: 0.5}
  vous voyez: {cost: 0.5}
  tu vois: {cost: 0.5}
  je veux dire: {cost: 0.5}

# The formulas that take a complement: merci pour votre aide.
adverbs:
  merci:
    - {is: slot=formula marker=pour, concept: merci.intj}
    - {is: slot=formula marker=de, concept: merci.intj, cost: 0.1}
  merci beaucoup:
    - {is: slot=formula marker=pour, concept: merci_beaucoup.intj}
    - {is: slot=formula marker=de, concept: merci_beaucoup.intj, cost: 0.1}
  désolé:
    - {is: slot=apology marker=pour, concept: désolé.intj, also: [désolée, pardon]}
    - {is: slot=apology marker=de, concept: désolé.intj, also: [désolée], cost: 0.1}
  bienvenue: {is: slot=formula marker=à, concept: bienvenue.intj}
  félicitations: {is: slot=formula marker=pour, concept: félicitations.intj}
  bonne chance: {is: slot=formula marker=pour, concept: bonne_chance.intj}

  # Other ways to say "please" inside a clause.
  s'il vous plait:
    {is: sentence when, concept: s'il_vous_plaît.adv, also: [je vous prie], generating cost: 3}
  s'il te plait:
    {is: sentence when, concept: s'il_te_plaît.adv, also: [je te prie], generating cost: 3}
