display_information:
  name: iSpring Accounts
  description: Request, approve and create iSpring Learn accounts.
features:
  app_home:
    home_tab_enabled: true
    messages_tab_enabled: true
    messages_tab_read_only_enabled: true
  bot_user:
    display_name: ispring
    always_online: false
  shortcuts:
  - type: global
    callback_id: new_account
    name: New iSpring account
    description: Request an iSpring Learn account
  - type: message
    callback_id: account_for_author
    name: Add author to iSpring
    description: Request an account for this message's author
  slash_commands:
  - command: /ispring
    description: Request an iSpring Learn account
    usage_hint: '[add | import | status | pending | find | change | enrol | help]'
    should_escape: true
oauth_config:
  scopes:
    bot:
    - channels:read
    - chat:write
    - commands
    - files:read
    - files:write
    - groups:read
    - usergroups:read
    - users:read
    - users:read.email
settings:
  event_subscriptions:
    bot_events:
    - app_home_opened
    - user_change
  interactivity:
    is_enabled: true
  org_deploy_enabled: false
  socket_mode_enabled: true
  token_rotation_enabled: false
