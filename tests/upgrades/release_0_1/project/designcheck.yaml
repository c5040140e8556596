project:
  id: davit
  title: Davit and winch
  policy: lifting
  methods: {yield: [von_mises, tresca]}
