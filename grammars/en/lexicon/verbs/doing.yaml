# English verbs: doing.
format: 1

verbs:
  do (again): np particle:again split
  do (away): pp:with particle:away
  do (business): intr pp:with particle:business
  do (exercise): intr particle:exercise
  do (good): intr pp:to particle:good
  do (harm): intr pp:to particle:harm
  do (over): np particle:over split
  do (research): intr pp:on particle:research
  do (sports): intr particle:sports
  do (the cooking): intr particle:the_cooking
  do (the dishes): intr particle:the_dishes
  do (the housework): intr particle:the_housework
  do (the job): intr particle:the_job
  do (the laundry): intr particle:the_laundry
  do (the shopping): intr particle:the_shopping
  do (the trick): intr particle:the_trick
  do (time): intr particle:time
  do (well): intr particle:well
  make: np np_adj np_np let
  make (a call): intr particle:a_call
  make (a difference): intr particle:a_difference
  make (a face): intr particle:a_face
  make (a fool): pp:of particle:a_fool
  make (a living): intr particle:a_living
  make (a mess): intr particle:a_mess
  make (a phone call): intr particle:a_phone_call
  make (a point): inf pp_ing:of particle:a_point
  make (amends): intr particle:amends
  make (an appointment): intr pp:with particle:an_appointment
  make (an effort): intr inf particle:an_effort
  make (believe): intr that particle:believe
  make (clear): np that particle:clear
  make (do): intr pp:with particle:do
  make (ends meet): intr particle:ends_meet
  make (faces): intr particle:faces
  make (friends): intr pp:with particle:friends
  make (fun): pp:of particle:fun
  make (haste): intr particle:haste
  make (into): {is: np_pp:into, cost: 1}
  make (it a rule): inf pp_ing:of particle:it_a_rule
  make (love): intr pp:to particle:love
  make (noise): intr particle:noise
  make (out): {is: np particle:out, cost: 1}
  make (peace): intr pp:with particle:peace
  make (progress): intr particle:progress
  make (room): intr pp:for particle:room
  make (sense): intr state particle:sense
  make (sure): intr that pp:of inf particle:sure
  make (the most): pp:of particle:the_most
  make (trouble): intr particle:trouble
  make (up): intr np particle:up
  make (up for): pp:for particle:up
  make (use): pp:of particle:use
  make (way): intr pp:for particle:way
  play (a joke): pp:on particle:a_joke
  play (a trick): pp:on particle:a_trick
  play (dead): intr particle:dead
  play (dumb): intr particle:dumb
  play (hooky): intr particle:hooky
  play (sports): intr particle:sports
