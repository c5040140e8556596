load_sets:
  - id: gravity
    loads:
      - {id: lift, force: 20 kN}
      - {id: proof, force: 25 kN, required: 1.3}
