"""Questions that go beyond a verdict, each answered by running the same rules again or by reading what they did.

`solve.py` finds the value of one input at which a part just passes, and `unknowns.py` says which inputs it can vary.
`steps.py` reads the worked calculation off a check, `curves/` gives the numbers behind the plots, and `validation.py`
sets our results beside those of published examples. They stand apart from each other, so start with the one you need.
"""
