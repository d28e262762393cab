format: 1

verbs:
  come (and get): np particle:and_get
  come (get): np particle:get
  come (into effect): intr particle:into_effect
  come (into force): intr particle:into_force
  go (and get): np np_np particle:and_get
  go (back home): intr particle:back_home
  go (back in time): intr particle:back_in_time
  go (back to bed): intr particle:back_to_bed
  go (broke): intr particle:broke
  go (dancing): intr particle:dancing
  go (downstairs): intr particle:downstairs
  go (fishing): intr particle:fishing
  go (for a drink): intr particle:for_a_drink
  go (for a jog): intr particle:for_a_jog
  go (for a picnic): intr particle:for_a_picnic
  go (for a stroll): intr particle:for_a_stroll
  go (get): np np_np particle:get
  go (hand in hand): intr pp:with state particle:hand_in_hand
  go (hungry): intr particle:hungry
  go (hunting): intr particle:hunting
  go (into detail): intr particle:into_detail
  go (into details): intr particle:into_details
  go (into effect): intr particle:into_effect
  go (jogging): intr particle:jogging
  go (on a business trip): intr particle:on_a_business_trip
  go (on a journey): intr particle:on_a_journey
  go (on a vacation): intr particle:on_a_vacation
  go (on a walk): intr particle:on_a_walk
  go (on holiday): intr particle:on_holiday
  go (out for a drink): intr particle:out_for_a_drink
  go (out for a walk): intr particle:out_for_a_walk
  go (out of business): intr particle:out_of_business
  go (out of fashion): intr particle:out_of_fashion
  go (out of style): intr particle:out_of_style
  go (overboard): intr particle:overboard
  go (running): intr particle:running
  go (skiing): intr particle:skiing
  go (straight): intr particle:straight
  go (swimming): intr particle:swimming
  go (through with): pp:through_with
  go (to heaven): intr particle:to_heaven
  go (to hell): intr particle:to_hell
  go (to the trouble): pp_ing:of particle:to_the_trouble
  go (to waste): intr particle:to_waste
  go (up in smoke): intr particle:up_in_smoke
  go (upstairs): intr particle:upstairs
