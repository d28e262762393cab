# French prepositions. "À", "de" and "dans" are in the grammar. One with no `verbal` can also
# follow a noun, or "être".
format: 1

prepositions:
  à cause (de): when verbal takes=de
  à côté (de): takes=de
  à l'extérieur (de): takes=de
  à l'intérieur (de): takes=de
  à propos (de): manner takes=de
  à travers: manner verbal
  après: when
  au-dessous (de): takes=de
  au-dessus (de): takes=de
  autour (de): takes=de
  avant: when takes=np|de_infinitive
  avec: manner
  chez:
  comme: manner
  contre: manner
  depuis: when verbal
  derrière:
  devant:
  entre:
  jusque: when verbal takes=à
  le long (de): verbal takes=de
  loin (de): takes=de
  malgré: when verbal
  par: {is: manner verbal, cost: 1}
  parmi:
  pendant: when verbal
  pour: manner takes=np|infinitive
  près (de): takes=de
  sans: manner takes=np|infinitive
  sous:
  sur:
  vers: manner verbal
