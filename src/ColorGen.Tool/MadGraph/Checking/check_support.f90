! What every driver of `colorgen madgraph --check` shares: the phase-space points, the clock, and the lines that it prints.
module colorgen_check
  use, intrinsic :: iso_fortran_env, only: int64, real64
  implicit none
  private
  public :: colorgen_points, colorgen_next, colorgen_value

  ! The evaluations begun so far, and whether their values are still printed.
  integer, save :: evaluations = 0
  logical, save :: printing = .true.

contains

  ! Fills momenta(:, :, k) with fixed points that conserve momentum and are on shell. Random massless momenta are balanced by
  ! taking their mean away, and are then scaled until the energies add up. The two incoming legs lie on the z axis.
  subroutine colorgen_points(legs, incoming, points, masses, momenta)
    integer, intent(in) :: legs, incoming, points
    real(real64), intent(in) :: masses(legs)
    real(real64), intent(out) :: momenta(0:3, legs, points)
    real(real64) :: energy, q(3, incoming + 1:legs), low, high, scale
    integer(int64) :: state
    integer :: point, leg, axis, halving

    energy = max(1000.0_real64, 2 * sum(abs(masses)))
    if (incoming == 1) energy = abs(masses(1))
    if (legs == incoming + 1) energy = abs(masses(legs))
    state = 20260101
    momenta = 0
    do point = 1, points
      do leg = incoming + 1, legs
        do axis = 1, 3
          state = mod(48271 * state, 2147483647_int64)
          q(axis, leg) = state / 2147483647.0_real64 - 0.5_real64
        end do
      end do
      q = q - spread(sum(q, 2) / (legs - incoming), 2, legs - incoming)
      low = 0
      high = 1e3_real64 * energy
      do halving = 1, 100
        scale = (low + high) / 2
        momenta(1:3, incoming + 1:, point) = scale * q
        momenta(0, incoming + 1:, point) = sqrt(masses(incoming + 1:)**2 + scale**2 * sum(q**2, 1))
        if (sum(momenta(0, incoming + 1:, point)) > energy) then
          high = scale
        else
          low = scale
        end if
      end do
      momenta(0, 1, point) = energy
      if (incoming == 2) then
        momenta(0, 1, point) = (energy**2 + masses(1)**2 - masses(2)**2) / (2 * energy)
        momenta(0, 2, point) = energy - momenta(0, 1, point)
        momenta(3, 1, point) = sqrt(momenta(0, 1, point)**2 - masses(1)**2)
        momenta(3, 2, point) = -momenta(3, 1, point)
      end if
    end do
  end subroutine

  ! Says whether to evaluate again, and at which point. Each point is first evaluated once for its values, which also settles
  ! MadGraph's helicity filters. Then batches of at least 20 ms are timed for 0.3 s, and the fastest one counts.
  logical function colorgen_next(points, point)
    integer, intent(in) :: points
    integer, intent(out) :: point
    real(real64), save :: first, start, best = huge(1.0_real64)
    integer, save :: done = 0, due = 1
    real(real64) :: now

    point = mod(evaluations, points) + 1
    evaluations = evaluations + 1
    printing = evaluations <= points
    colorgen_next = .true.
    if (printing) return
    if (evaluations == points + 1) then
      call cpu_time(first)
      start = first
      return
    end if
    done = done + 1
    if (done < due) return
    call cpu_time(now)
    if (now - start < 0.02_real64) then
      due = 2 * due
    else
      best = min(best, (now - start) / done)
      colorgen_next = now - first < 0.3_real64
      if (.not. colorgen_next) write (*, '(a, es26.17e3)') 'colorgen-time', best
    end if
    done = 0
    start = now
  end function

  ! Prints a value. The values of one group at one point are of one kind, and the largest of them sets the scale of their errors.
  subroutine colorgen_value(group, value, accuracy)
    integer, intent(in) :: group
    real(real64), intent(in) :: value
    real(real64), intent(in), optional :: accuracy
    real(real64) :: stated

    if (.not. printing) return
    stated = 0
    if (present(accuracy)) stated = accuracy
    write (*, '(a, 1x, i0, ":", i0, 2es26.17e3)') 'colorgen-value', evaluations, group, value, stated
  end subroutine
end module
