extends: [_hold-down, _pre-galvanised, _connector-nails, _on-a-beam]

rules:
  downward_screws:
    require: fastener in ['screw-5.0x40', 'screw-5.0x50']
    actions: [compression]
    inputs: [fastener]
    message: The downward load is assessed with CSA5,0x40 screws; use screw-5.0x40.
    source: Table D64-4
  downward_support:
    require: not given(support) or support != 'timber'
    actions: [compression]
    inputs: [support]
    message: The downward load is assessed with a concrete screw or a bolt, not on timber.
    source: Table D64-4

actions:
  compression:
    source: Table D64-4
    modes:
      timber: {design: timber, formula: connector_count * 3.3}

conditions:
  washer:
    message: Under a bolt, use the washer US40/50/10.
    source: Table D64-3
  no_rotation:
    actions: [compression]
    message: Under a downward load the connection cannot rotate.
    source: Table D64-4
