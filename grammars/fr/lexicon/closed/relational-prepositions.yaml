# Prepositions made from a noun.
format: 1

prepositions:
  au centre (de): takes=de
  au cœur (de): takes=de
  au devant (de): takes=de
  au profit (de): manner verbal takes=de
  au-devant (de): takes=de
  aux environs (de): takes=de
  aux yeux (de): {is: when verbal takes=de, cost: 0.5}
  dans la banlieue (de): takes=de
  dans les environs (de): takes=de
  en banlieue (de): takes=de
  en compensation (de): manner verbal takes=de
  en gage de: when verbal takes=bare
  en lien avec: manner
  en prévision (de): when verbal takes=de
  en rapport avec: manner
  en relation avec: manner
  en signe de: when verbal takes=bare
  en vertu (de): when verbal takes=de
  hors de la portée (de): takes=de h
  hors de portée (de): takes=de h
  sur la base (de): when verbal takes=de
  à l'abri (de): takes=de
  à l'idée: when verbal takes=de|de_infinitive
  à l'écart (de): takes=de
  à la demande (de): when verbal takes=de
  à la pensée: when verbal takes=de|de_infinitive
  à la portée (de): takes=de
  à la vue (de): when verbal takes=de
  à portée (de): takes=de
