# Plantscope's settings. To use one, remove the "# " before it and before its section's name, keep the indentation,
# and start Plantscope again. A path starts from this file's folder. Put Windows paths in single quotes.
#
# A password or key is never written here. Say where it is kept: {env: NAME} for an environment variable, or
# {file: PATH} for a file that only the service's account may read.

format: 1

## The drop folder. Without this, it is "Plantscope drop folder" in your home folder. --folder prevails.
# folder: '/srv/share/Plantscope'

## Where jobs and logs are kept: a local disk, not a share. Without this, your usual data folder. --data prevails.
# data: '/var/lib/plantscope'

## Plan with your own SCIP, through the scip.jar and jscip library in this folder.
# jscipopt: '/opt/jscipopt'

## The queue that all doors share. These are the usual values.
# jobs:
#   workers: 3              # jobs that run at once; the last place is given up to shorter jobs
#   queueLimit: 500         # with this many unfinished jobs, senders are asked to try later
#   keepDays: 30            # a finished job is then removed, unless its answer has yet to be delivered
#   freeMegabytes: 200      # with less disk space than this, senders are asked to try later
#   limitMinutes: 240       # a job then ends with the best that it has found, whatever its own Time limit
#   solverMegabytes: 4000   # likewise for one job's search, beyond Java's own memory; usually 1000 for each core

## The page. See docs/service.md.
# web:
#   address: 127.0.0.1                    # this computer alone; any other address needs an accessKey
#   port: 8080                            # --port prevails
#   accessKey: {env: PLANTSCOPE_KEY}      # at least 16 characters
#   hostNames: [plantscope.example.org]   # further names that people reach the page by; needs an accessKey

## The mailbox, which is off without this section. See docs/mail.md, and try it with "plantscope check-mail".
# mail:
#   address: plantscope@example.org              # a mailbox used for nothing else
#   user: plantscope@example.org                 # the name to sign in with, if it is not the address
#   allow: [example.org, ann@partner.example]    # who gets an answer: whole domains, or addresses
#   imap: {host: imap.example.org, port: 993, security: tls}
#   smtp: {host: smtp.example.org, port: 587, security: starttls}
#   password: {env: PLANTSCOPE_MAIL_PASSWORD}    # Microsoft 365 needs oauth in its place
#   senderCheck: mx.google.com                   # the provider that must vouch for each sender, or microsoft
#   trust: 'our-authority.pem'                   # certificates to trust in place of Java's own
#   workbooksPerHour: 30                         # for each sender; more wait their turn
#   largestMegabytes: 35                         # the largest message, in or out
#   pollSeconds: 15

## In the mail section, in place of password:
#   oauth:
#     tokenUrl: https://login.microsoftonline.com/YOUR-TENANT-ID/oauth2/v2.0/token
#     clientId: 'YOUR-APPLICATION-ID'
#     clientSecret: {env: PLANTSCOPE_MAIL_SECRET}
#     scope: https://outlook.office365.com/.default
