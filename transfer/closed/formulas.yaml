# Interjections and set formulas.
format: 1

interjections:
  "yes": [oui, {fr: si oui, cost: {en-fr: 3}}]
  "no": non
  OK: d'accord
  well: eh bien
  oh: oh
  ah: ah
  hey: hé
  wow: ouah
  oops: oups
  ouch: aïe
  alas: hélas
  hush: chut
  hurray: hourra
  damn: zut
  my God: mon Dieu
  thank God: Dieu merci
  hello: bonjour
  hi: salut
  goodbye: au revoir
  farewell: adieu
  good evening: bonsoir
  good night: bonne nuit
  see you soon: à bientôt
  see you later: à plus tard
  see you tomorrow: à demain
  have a nice day: bonne journée
  have a nice weekend: bon week-end
  have a nice trip: bon voyage
  enjoy your meal: bon appétit
  sweet dreams:
    - {fr: faites de beaux rêves, formality: formal}
    - {fr: fais de beaux rêves, formality: informal}
  take care:
    - {fr: prenez soin de vous, formality: formal}
    - {fr: prends soin de toi, formality: informal}
  thank you: merci
  thank you very much: merci beaucoup
  no thank you: non merci
  thanks anyway: merci quand même
  thanks again: merci encore
  you're welcome: de rien
  my pleasure: avec plaisir
  please:
    - {fr: s'il vous plaît, formality: formal, cost: {fr-en: -3}}
    - {fr: s'il te plaît, formality: informal, cost: {fr-en: -3}}
  sorry: désolé
  if only: {fr: si seulement, cost: -1}
  excuse me:
    - {fr: excusez-moi, formality: formal}
    - {fr: excuse-moi, formality: informal}
  I beg your pardon:
    - {fr: je vous demande pardon, formality: formal}
    - {fr: je te demande pardon, formality: informal}
  welcome: bienvenue
  congratulations: félicitations
  well done: bravo
  good luck: bonne chance
  happy birthday: joyeux anniversaire
  merry Christmas: joyeux Noël
  happy New Year: bonne année
  cheers: santé
  bless you:
    - {fr: à vos souhaits, formality: formal}
    - {fr: à tes souhaits, formality: informal}
  nice to meet you: enchanté
  how are you:
    - {fr: comment allez-vous, formality: formal}
    - {fr: comment vas-tu, formality: informal}
  how's it going: comment ça va
  what's up: quoi de neuf
  no problem: pas de problème
  no way: pas question
  never mind: peu importe
  too bad: dommage
  what a pity: quel dommage
  so much the better: tant mieux
  of course: bien sûr
  of course not: bien sûr que non
  me too: moi aussi
  me neither: moi non plus
  not yet: pas encore
  not really: pas vraiment
  why not: pourquoi pas
  so what: et alors
  come on: allez
  watch out: attention
  help: au secours
  just a minute: un instant
  here you are: voilà
  that's all: c'est tout
  you know:
    - {fr: vous savez, formality: formal}
    - {fr: tu sais, formality: informal}
  you see:
    - {fr: vous voyez, formality: formal}
    - {fr: tu vois, formality: informal}
  I mean: je veux dire
