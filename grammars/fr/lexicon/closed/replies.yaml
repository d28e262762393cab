# French formulas of conversation: replies, reactions and sayings.
format: 1

interjections:
  bonne idée:
  bonne question:
  bien vu:
  tant mieux pour vous:
  tant mieux pour toi:
  tant pis pour vous:
  tant pis pour toi:
  aucune idée: {also: [pas la moindre idée]}
  pas de souci: {also: [aucun souci, pas de soucis]}
  sans commentaire:
  sans blague:
  sans vouloir vous offenser:
  sans vouloir te vexer:
  sans rancune:
  rien de spécial: {also: [pas grand-chose]}
  pas mal:
  pas maintenant:
  pas moi:
  pas exactement: {also: [pas tout à fait]}
  pas si vite:
  pas toujours:
  pas forcément: {also: [pas nécessairement]}
  certainement pas: {also: [absolument pas, sûrement pas]}
  pas du tout: {also: [pas le moins du monde]}
  peut-être pas:
  génial: {also: [super, formidable]}
  parfait:
  très bien:
  ça y est:
  c'est ça: {also: [c'est exact]}
  ça suffit: {also: [c'est assez]}
  c'est la vie:
  marché conclu:
  ça dépend: {also: [cela dépend]}
  il était temps: {also: [ce n'est pas trop tôt]}
  on n'y peut rien:
  ce n'est pas grave: {also: [c'est pas grave, ça ne fait rien]}
  c'est à vous de voir:
  c'est à toi de voir:
  qu'est-ce que ça peut faire:
  pour quoi faire:
  à quoi bon:
  comment ça:
  et maintenant:
  qu'est-ce qu'il y a: {also: [qu'y a-t-il]}
  à qui le tour: {also: [à qui est-ce le tour, c'est à qui le tour]}
  à qui la faute:
  de quoi s'agit-il:
  quel jour sommes-nous: {also: [quel jour sommes-nous aujourd'hui, quel jour est-on]}
  qu'est-ce qu'on mange ce soir: {also: [qu'y a-t-il pour le dîner]}
  devinez quoi:
  devine quoi:
  ça fait longtemps: {also: [ça fait un bail]}
  faites comme chez vous:
  fais comme chez toi:
  après vous:
  après toi:
  vous de même:
  toi de même:
  comme vous voudrez:
  comme tu voudras:
  mêlez-vous de vos affaires:
  mêle-toi de tes affaires:
  du calme:
  bon rétablissement:
  bon retour parmi nous:
  bonne soirée:
  bonnes vacances:
  bon courage:
  joyeuses Pâques:
  mes condoléances: {also: [toutes mes condoléances]}
  toutes mes excuses: {also: [mes excuses]}
  à la prochaine:
  mesdames et messieurs:
  haut les mains:
  bas les pattes:
  c'est parti:
  ça recommence: {also: [c'est reparti]}
  soyons réalistes:
  honte à vous:
  honte à toi:
  pour l'amour de Dieu: {also: [pour l'amour du ciel]}
  Dieu seul le sait:
  mieux vaut tard que jamais:
  plus facile à dire qu'à faire:
  le plus tôt sera le mieux:
  jusqu'ici tout va bien:
  on ne sait jamais:
  l'avenir le dira:
  advienne que pourra:
  pour ainsi dire:
  semble-t-il: {also: [paraît-il, on dirait]}
  si le temps le permet:
  si ça ne vous dérange pas:
  si ça ne te dérange pas:
  mille mercis: {also: [merci mille fois]}
  que Dieu vous bénisse:
  que Dieu te bénisse:
  je le jure: {also: [je te le jure, je vous le jure]}
  c'est promis: {also: [promis, je te le promets, je vous le promets]}
