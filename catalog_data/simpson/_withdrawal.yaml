inputs:
  fastener_axial_kn: {used_when: {fastener: [custom]}}

values:
  R_ax_k: {formula: fastener_axial_kn if fastener == 'custom' else R_ax_table, source: clause 3.10}
