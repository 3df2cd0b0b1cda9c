scrollproofConfig: 1
paths: [scenarios, recordings]
subject: reference
holdTo: platform
goldenDir: golden
out: scrollproof-output
bail: true
workers: 1
startupTimeout: 60
stepTimeout: 10
reporter: [junit=scrollproof-output/junit.xml]
