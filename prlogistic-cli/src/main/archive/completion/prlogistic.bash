# Completion for bash and zsh: source this file, with prlogistic on the PATH.
# The script comes from the program, so that it knows the flags of plug-ins too.
eval "$(prlogistic completion)"
