documents:
  ATP: Global requirements for an ATP beside ERTMS (Xiao, Xue, Wang, Zhang, 2014)

# V is the last reported speed, Vm the speed of the last signal, ΔV the speed margin and Δt the tolerance period.
requirements:
  - id: ATP-note-1
    title: The ATP works with what ERTMS last reported
    text: >-
      The ATP judges the train by the last speed and brake status that ERTMS reported, whoever was in charge at the
      time. RAIL-atp-requests shows how ERTMS carries out a request.
    sources: [ATP note-1]
    interpretation: >-
      Before any report, the speed is 0 and the brake is off. The rules are applied after every input and every timer,
      with the last speed, brake status and signal.

  - id: ATP-note-2
    title: The antenna is always read, and BD switches the ATP off
    text: The ATP reads the antenna whether it is in charge or not. The signal BD ends its charge.
    sources: [ATP note-2]

  - id: ATP-note-4
    title: The emergency brake is latched until a reset
    text: >-
      Once the ATP has requested the emergency brake, it stays latched until a reset is accepted. This clause is shown
      as far as the ATP's messages go, which leaves out that ERTMS keeps the driver from releasing the brake.
    sources: [ATP note-4]
    interpretation: >-
      While latched, speed supervision is silent, and charge still changes hands. Nothing but a reset clears the latch.
      The authors' later mCRL2 model lets BD end an emergency brake; we follow the text.

  - id: ATP-def-1
    title: When the ATP is in charge
    text: The ATP is in charge from a signal other than BD until it reads BD or ERTMS reports an ERTMS signal.
    sources: [ATP def-1]

  - id: ATP-def-2
    title: When ERTMS is in charge
    text: >-
      From an ERTMS signal on, the ATP leaves the train to ERTMS until it has requested ERTMS to stand by.
      RAIL-handover shows the side of ERTMS.
    sources: [ATP def-2]
    interpretation: The source's ertms-enter-standby is the action that it elsewhere calls ertms-standby.

  - id: ATP-signals
    title: Each signal sets its own maximum speed
    text: Speed40, Speed60, Speed80, Speed130 and Speed140 set Vm to that many km/h, from the moment they are read.
    sources: [ATP note-2, ATP 1.1.1, ATP 1.4]
    interpretation: The source lists only some signals. We take BD and these five as the whole set.

  - id: ATP-values
    title: The margin and both times are configuration
    text: The ATP uses the speed margin ΔV, the warning time and the tolerance period Δt that it was started with.
    sources: [ATP 1.1.1, ATP 1.1.2, ATP 1.2.2]
    interpretation: >-
      The standard warning time of 3 s and Δt of 3 min are the source's two timers. The source gives no ΔV; the
      standard 10 km/h comes from the authors' later mCRL2 model.

  - id: ATP-1.1.1
    title: Too fast with the brake off brings the bell, then the emergency brake
    text: >-
      When the ATP is in charge, the train is above the limit and the brake is off, the ATP requests one bell. If that
      is still so 3 s later, it requests the emergency brake.
    sources: [ATP 1.1.1]
    interpretation: The limit is Vm, or Vm + ΔV while the ATP tolerates. Only a speed strictly above it is too fast.

  - id: ATP-1.1.1a
    title: A warning is judged only as it ends
    text: A warning ends in the emergency brake only if the brake is off and the train is too fast at that moment.
    sources: [ATP 1.1.1, ATP 1.4]
    interpretation: >-
      A touch of the brake or a dip in speed during the 3 s does not count. If the train has slowed to the limit, 1.4
      wins over 1.1.1 and nothing happens. The authors' later mCRL2 model brakes even then; we follow the text.

  - id: ATP-1.1.1b
    title: One warning runs at a time
    text: While a warning runs, further reports and speed signals neither ring its bell again nor move its end.
    sources: [ATP 1.1.1]
    interpretation: >-
      The source does not say what repeated reports do. One bell starts the warning, and no second warning starts
      while it runs.

  - id: ATP-1.1.2
    title: Braking close to the limit starts tolerance
    text: >-
      When the ATP is in charge and not tolerating, the brake is on and V is above Vm but below Vm + ΔV, the ATP
      requests three bells and starts to tolerate.
    sources: [ATP 1.1.2]

  - id: ATP-1.1.3
    title: Braking far above the limit starts no tolerance
    text: While the brake is on and V is Vm + ΔV or more, an ATP that is not tolerating stays so.
    sources: [ATP 1.1.3]
    interpretation: >-
      The first wording lacks a plus sign; we read V ≥ Vm + ΔV, as in the second. The authors' later mCRL2 model
      starts tolerance at exactly Vm + ΔV; we follow the text.

  - id: ATP-1.2.1
    title: Tolerance ends below Vm
    text: The ATP stops tolerating when V is lower than Vm.
    sources: [ATP 1.2.1]
    interpretation: >-
      The source is silent on V = Vm. Tolerance goes on, since only a lower speed or Δt ends it. The authors' later
      mCRL2 model ends it there; we follow the text.

  - id: ATP-1.2.2
    title: Tolerance ends after Δt
    text: The ATP stops tolerating Δt after it started to.
    sources: [ATP 1.2.2]
    interpretation: >-
      The rules apply at once, so a warning may start, or tolerance may start again with three bells.

  - id: ATP-1.2.2a
    title: A warning that spans the end of tolerance is judged by Vm
    text: A warning that ends with or after a tolerance that is not renewed is judged by Vm, and one that ends earlier by Vm + ΔV.
    sources: [ATP 1.2.2, ATP 1.1.1]
    interpretation: The source does not order its timers. If both end together, Δt goes first.

  - id: ATP-1.2.3
    title: Tolerance holds above Vm within Δt
    text: While V is above Vm and Δt has not passed, the ATP goes on tolerating, with Vm + ΔV as the limit.
    sources: [ATP 1.2.3]

  - id: ATP-1.2.3a
    title: Tolerance goes on under a new signal
    text: A new speed signal during tolerance changes Vm. Tolerance and its timer go on unless V is below the new Vm.
    sources: [ATP 1.2.3, ATP 1.2.1]
    interpretation: The source does not mention a change of signal, so we apply 1.2.1 to 1.2.3 with the new Vm.

  - id: ATP-1.3
    title: A beacon stop brings the emergency brake
    text: When the ATP is in charge and a beacon signals stop, the ATP requests the emergency brake at once.
    sources: [ATP 1.3]
    interpretation: It does so for each beacon stop, also at standstill and when it is latched already.

  - id: ATP-1.4
    title: Within the limit, the ATP is silent
    text: While the train is not above the limit and no beacon signals stop, the ATP requests no bell and no emergency brake.
    sources: [ATP 1.4]
    interpretation: The second wording lacks the word "not". We follow the first.

  - id: ATP-2
    title: An ATP that is not in charge is silent
    text: When the ATP is not in charge, it requests no bell and no emergency brake.
    sources: [ATP 2]
    interpretation: A beacon stop has no effect then, and is not remembered for later.

  - id: ATP-2a
    title: Losing charge drops the warning and the tolerance
    text: After BD or an ERTMS signal, no earlier warning or tolerance counts when the ATP takes charge again.
    sources: [ATP 2, ATP def-1]
    interpretation: The source does not say what becomes of the timers. Both are dropped, and tolerance with them.

  - id: ATP-3
    title: A speed signal makes the ATP take charge
    text: When the ATP is not in charge and reads a signal other than BD, it requests ERTMS to stand by, once.
    sources: [ATP 3]
    interpretation: >-
      The second wording lacks "non-BD". We follow the first. The rules apply straight after the standby request.

  - id: ATP-4
    title: A reset is accepted at standstill
    text: When V is 0, the ATP accepts a reset.
    sources: [ATP 4]

  - id: ATP-4a
    title: An accepted reset starts the ATP afresh
    text: An accepted reset clears the latch, the warning and the tolerance, and leaves the ATP not in charge.
    sources: [ATP 4, ATP note-4]
    interpretation: The source does not say what a reset clears. The last speed and brake status are kept.

  - id: ATP-5
    title: A reset is refused while the train moves
    text: When V is not 0, the ATP refuses a reset, and goes on as if none had been asked for.
    sources: [ATP 5]
    interpretation: Any speed above 0 counts as moving, however low.
