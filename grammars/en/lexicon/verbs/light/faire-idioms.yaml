format: 1

verbs:
  burst (into): {is: pp:into, cost: 1}
  cause (a scandal): intr particle:a_scandal
  cause (a sensation): intr particle:a_sensation
  do (it on purpose): intr particle:it_on_purpose
  do (silly things): intr particle:silly_things
  fly (a kite): intr particle:a_kite
  give (a boost): np no_passive particle:a_boost split
  go (camping): intr particle:camping
  go (canoeing): intr particle:canoeing
  go (climbing): intr particle:climbing
  go (diving): intr particle:diving
  go (for a bike ride): intr particle:for_a_bike_ride
  go (horseback riding): intr particle:horseback_riding
  go (mountain climbing): intr particle:mountain_climbing
  grow (a beard): intr particle:a_beard
  kill (two birds with one stone): intr particle:two_birds_with_one_stone
  make (a mistake): intr particle:a_mistake
  make (advances): intr pp:to particle:advances
  make (some room): intr pp:for particle:some_room
  make (the connection): intr particle:the_connection
  make (the first move): intr particle:the_first_move
  overdo (it): intr particle:it
  pull (an all-nighter): intr particle:an_all-nighter
  ride (a motorcycle): intr particle:a_motorcycle
  save (money): intr particle:money
  take (stock): intr particle:stock
  team (up): intr pp:with particle:up
  tell (the difference): intr particle:the_difference
  travel (around the world): intr particle:around_the_world
  turn (a deaf ear): intr particle:a_deaf_ear
  wage (war): intr particle:war
