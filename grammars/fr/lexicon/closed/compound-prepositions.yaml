# Prepositions of several words.
format: 1

prepositions:
  au bas (de): takes=de
  au détriment (de): manner verbal takes=de
  au fond (de): takes=de
  au haut (de): takes=de
  au moyen (de): manner verbal takes=de
  au nord (de): takes=de
  au pied (de): takes=de
  au risque: manner verbal takes=de|de_infinitive
  au sein (de): takes=de
  au sud (de): takes=de
  au travers (de): manner verbal takes=de
  aux côtés (de): takes=de
  aux dépens (de): manner verbal takes=de
  avec l'aide (de): manner verbal takes=de
  compte tenu (de): {is: when verbal takes=de, cost: 1.5}
  conformément (à): when verbal takes=à
  dans l'espoir: manner verbal takes=de|de_infinitive
  dans l'intention: manner verbal takes=de_infinitive
  dans l'intérêt (de): manner verbal takes=de
  dans le but: manner verbal takes=de_infinitive
  dans le cadre (de): when verbal takes=de
  de chaque côté (de): takes=de
  de crainte: when verbal takes=de|de_infinitive
  de l'autre côté (de): takes=de
  de part et d'autre (de): takes=de
  de peur: when verbal takes=de|de_infinitive
  des deux côtés (de): takes=de
  en bas (de): takes=de
  en ce qui concerne: when verbal
  en comparaison (de): when verbal takes=de
  en contrepartie (de): manner verbal takes=de
  en fonction (de): when verbal takes=de
  en haut (de): takes=de
  en l'absence (de): when verbal takes=de
  en l'honneur (de): manner takes=de
  en matière de: when verbal takes=bare
  en mémoire (de): manner takes=de
  en possession (de): takes=de
  en présence (de): manner verbal takes=de
  en périphérie (de): takes=de
  en quête (de): where takes=de
  en retour (de): manner verbal takes=de
  en réponse (à): when verbal takes=à
  en souvenir (de): manner takes=de
  en termes de: when verbal takes=bare
  en vue: manner verbal takes=de|de_infinitive
  faute de: when verbal takes=bare
  hormis: when attach=noun|verb
  indépendamment (de): when verbal takes=de
  mis à part: when attach=noun|verb
  non loin (de): takes=de
  par l'intermédiaire (de): manner verbal takes=de
  par le biais (de): manner verbal takes=de
  par manque de: when verbal takes=bare
  par opposition (à): when verbal takes=à
  par peur: when verbal takes=de|de_infinitive
  par suite (de): when verbal takes=de
  pour ce qui est (de): when verbal takes=de
  pour le bien (de): manner verbal takes=de
  sous l'effet (de): takes=de
  sous l'emprise (de): takes=de
  sous l'influence (de): takes=de
  sous la forme (de): manner takes=de
  suite (à): when verbal takes=à
  via: manner verbal
  vis-à-vis (de): manner takes=de
  y compris: when attach=noun|verb
  à bord (de): takes=de
  à compter (de): when verbal takes=de
  à destination (de): manner takes=de
  à droite (de): takes=de
  à en juger d'après: when verbal
  à en juger par: when verbal
  à gauche (de): takes=de
  à l'arrière (de): takes=de
  à l'autre bout (de): takes=de
  à l'avant (de): takes=de
  à l'encontre (de): manner takes=de
  à l'est (de): takes=de
  à l'exception (de): when attach=noun|verb takes=de
  à l'occasion (de): when verbal takes=de
  à l'ouest (de): takes=de
  à l'égard (de): manner takes=de
  à la lumière (de): when verbal takes=de
  à la merci (de): takes=de
  à la mémoire (de): manner takes=de
  à la poursuite (de): takes=de
  à la périphérie (de): takes=de
  à la recherche (de): where takes=de
  à la suite (de): when verbal takes=de
  à la veille (de): when verbal takes=de
  à part: when attach=noun|verb
  à proximité (de): takes=de
  étant donné: {is: when verbal, cost: 1.5}
