# French prepositions: phrases that work as prepositions.
format: 1

prepositions:
  au large (de): takes=de
  au mépris (de): manner verbal takes=de
  au prix (de): {is: manner verbal takes=de, cost: 1}
  au terme (de): when verbal takes=de
  aux mains (de): takes=de
  de derrière: manner verbal
  de sous: manner verbal
  du fait (de): when verbal takes=de
  en guise de: manner verbal takes=bare
  en proie (à): takes=à
  en préparation (de): manner verbal takes=de
  en travers (de): manner verbal takes=de
  en tête (de): takes=de
  juste à côté (de): takes=de
  pas loin (de): takes=de
  sur le conseil (de): when verbal takes=de
  sur les conseils (de): when verbal takes=de
  tout près (de): takes=de
  à coups de: manner verbal takes=bare
  à deux pas (de): takes=de
  à l'appui (de): manner takes=de
  à l'insu (de): when verbal takes=de
  à l'issue (de): when verbal takes=de
  à la condition: manner verbal takes=de_infinitive
  à la tête (de): takes=de
  à mi-chemin entre:
  à un jet de pierre (de): takes=de
