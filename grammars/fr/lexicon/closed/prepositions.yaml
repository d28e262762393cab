# French prepositions. "À", "de" and "dans" are in the grammar. One with no `verbal` can also
# follow a noun, or "être".
format: 1

prepositions:
  à cause (de): when verbal takes=de
  à côté (de): takes=de
  à l'aide (de): manner verbal takes=de
  à l'extérieur (de): takes=de
  à l'intérieur (de): takes=de
  à la place (de): when verbal takes=de
  à partir (de): when verbal takes=de
  à propos (de): manner takes=de
  à travers: manner verbal
  afin: manner verbal takes=de_infinitive
  après: when takes=np|infinitive
  au bord (de): takes=de
  au cours (de): when verbal takes=de
  au lieu: when verbal takes=de|de_infinitive
  au milieu (de): takes=de
  au nom (de): manner verbal takes=de
  au sommet (de): takes=de
  au sujet (de): manner takes=de
  au-delà (de): takes=de
  au-dessous (de): takes=de
  au-dessus (de): takes=de
  auprès (de): takes=de
  autour (de): takes=de
  autre que: attach=noun
  aux alentours (de): takes=de
  avant: when takes=np|de_infinitive
  avec: manner
  chez:
  comme: manner
  comparé (à): when verbal takes=à
  concernant: when
  contrairement (à): when verbal takes=à
  contre: manner
  d'après: when verbal
  d'ici: {is: when verbal, cost: 0.3}
  de la part (de): manner takes=de
  depuis: when verbal
  derrière:
  dès: when verbal
  devant:
  durant: when verbal
  en cas de: when verbal takes=bare
  en compagnie (de): manner takes=de
  en dehors (de): takes=de
  en dépit (de): when verbal takes=de
  en dessous (de): takes=de
  en direction (de): manner verbal takes=de
  en échange (de): manner verbal takes=de
  en face (de): takes=de
  en faveur (de): manner takes=de
  en plus (de): when verbal takes=de
  en provenance (de): manner takes=de
  en raison (de): when verbal takes=de
  en route pour:
  en tant que: manner verbal takes=bare
  entre:
  envers: manner
  excepté: when attach=noun|verb
  face (à): takes=à
  grâce (à): when verbal takes=à
  hors (de): manner takes=de
  jusque: when verbal takes=à
  le long (de): verbal takes=de
  loin (de): takes=de
  lors (de): when verbal takes=de
  malgré: when verbal
  par rapport (à): when verbal takes=à
  par-dessus: manner verbal
  par: {is: manner verbal, cost: 1}
  parmi:
  partout dans: verbal
  pendant: when verbal
  plutôt que: when verbal takes=np|de_infinitive
  pour: manner takes=np|infinitive
  près (de): takes=de
  quant (à): when verbal takes=à
  sans: manner takes=np|infinitive
  sauf: when attach=noun|verb
  selon: when verbal
  sous:
  sur:
  tout au long (de): when verbal takes=de
  vers: manner verbal
