"""Each plot that a rule may list, and the diagrams along a member.

The numbers come from `studies/curves/`; a function here only chooses the axes, lines and labels. Start with
`subject.py`, which is what a rule's plot is given, and then `stresses.py`, which has the simplest of them. A plot that
has nothing to show raises `Lacking`, and is left out of the report.
"""
