# yaml-language-server: $schema=designcheck.schema.json
# After an upgrade, or after adding a geometry or a rule: designcheck schema > designcheck.schema.json
format: 1
project:
  id: PROJECT_ID # part of every signature, so choose it before anyone signs
  revision: A
  # Without this, the policy `general` applies. It is not a design code: state the factors that yours requires.
  # required: {fracture: 3, yield: 1.5}
  signoff:
    roles: [prepared, checked, approved]
    # people: {approved: [approver@example.com]}
