format: 1

verbs:
  catch (in the act): np particle:in_the_act split
  catch (off guard): np particle:off_guard split
  catch (red-handed): np particle:red-handed split
  check (on): pp:on
  come (to life): intr particle:to_life
  get (a taste): pp:for particle:a_taste
  go (about it): intr particle:about_it
  hit (the road): intr particle:the_road
  pick (up speed): intr particle:up_speed
  seek (advice): intr pp:from particle:advice
  take (a picture): intr pp:of particle:a_picture
  take (power): intr particle:power
  take (the wheel): intr particle:the_wheel
  take (up room): intr particle:up_room
  take (up space): intr particle:up_space
