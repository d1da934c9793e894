package flags

import (
	"fmt"
	"strings"
)

// Completion returns the script with which a shell completes the arguments of root: fish, zsh, or else bash.
func Completion(root *Command, shell string) string {
	switch shell {
	case "fish":
		return fishCompletion(root)
	case "zsh":
		return zshCompletion(root)
	}
	return bashCompletion(root)
}

// quote makes one word of text, in a way that all three shells read alike.
func quote(text string) string {
	return "'" + strings.NewReplacer(`'`, `'\''`, `\`, `'\\'`).Replace(text) + "'"
}

// patterns returns the labels of a case that matches any of the words, when typed at this place.
func (p place) patterns(words []string, separator string) string {
	var labels []string
	for _, word := range words {
		labels = append(labels, quote(p.path+":"+word))
	}
	return strings.Join(labels, separator)
}

// Both this script and that for fish go through the words so far, as [Command.Read] would.
const bashScript = `# Completion for %[1]s. In ~/.bashrc:  eval "$(%[1]s --completion bash)"
_%[1]s() {
    local command=%[1]s flag= ended= word i
    for ((i = 1; i < COMP_CWORD; i++)); do
        word=${COMP_WORDS[i]}
        if [[ $flag ]]; then
            [[ $word == = ]] || flag=
            continue
        fi
        case $command:$word in
%[2]s            *:--) ended=1; break ;;
            *:-?*) ;;
            %[1]s:*) ended=1; break ;;
        esac
    done

    local current=$2 flags= words= files=
    if [[ $ended ]]; then
        files=1
    else
        case $command:$flag in
%[3]s        esac
    fi
    [[ $flags && $current == -* ]] && words=$flags files=
    COMPREPLY=($(compgen -W "$words" -- "$current"))
    if [[ $files && ${#COMPREPLY[@]} == 0 ]]; then
        compopt -o default 2>/dev/null
    elif [[ $files ]]; then
        while IFS= read -r word; do
            COMPREPLY+=("$word")
        done < <(compgen -f -- "$current")
        compopt -o filenames 2>/dev/null
    fi
    return 0
}
# A bash without compopt has to offer files whenever it has nothing else.
if type compopt &>/dev/null; then
    complete -F _%[1]s %[1]s
else
    complete -o default -F _%[1]s %[1]s
fi
`

func bashCompletion(root *Command) string {
	const indent = "            "
	var steps, offers strings.Builder
	for _, p := range places(root) {
		var subcommands, all, valued []string
		for _, sub := range p.Subcommands {
			subcommands = append(subcommands, sub.Name)
			fmt.Fprintf(&steps, indent+"%s) command=%s ;;\n", p.patterns(sub.names(), " | "), quote(p.path+" "+sub.Name))
		}
		for _, flag := range p.accepted() {
			all = append(all, flag.names()...)
			if flag.takesValue() {
				valued = append(valued, flag.names()...)
			}
			if flag.Choices != nil {
				fmt.Fprintf(&offers, indent+"%s) words=%s ;;\n", p.patterns(flag.names(), " | "), quote(strings.Join(flag.Choices, " ")))
			}
		}
		if valued != nil {
			fmt.Fprintf(&steps, indent+"%s) flag=$word ;;\n", p.patterns(valued, " | "))
		}
		offer := "flags=" + quote(strings.Join(all, " "))
		if subcommands != nil {
			offer += " words=" + quote(strings.Join(subcommands, " "))
		}
		if p.takesFiles() {
			offer += " files=1"
		}
		fmt.Fprintf(&offers, indent+"%s) %s ;;\n", quote(p.path+":"), offer)
	}
	return fmt.Sprintf(bashScript, root.Name, steps.String(), offers.String())
}

const fishScript = `# Completion for %[1]s. Save it as ~/.config/fish/completions/%[1]s.fish
function __%[1]s_at
    set -l at %[1]s
    set -l is_value
    for word in (commandline -opc)[2..-1]
        if test -n "$is_value"
            set is_value
            continue
        end
        switch "$at:$word"
%[2]s            case '*:--'
                return 1
            case '*:-*'
            case '%[1]s:*'
                return 1
        end
    end
    test "$at" = "$argv"
end

complete -c %[1]s -e
%[3]s`

func fishCompletion(root *Command) string {
	const step = "            case %s\n                set %s\n"
	var steps, offers strings.Builder
	for _, p := range places(root) {
		complete := fmt.Sprintf("complete -c %s -n '__%[1]s_at %s'", root.Name, p.path)
		if !p.takesFiles() {
			offers.WriteString(complete + " -f\n")
		}
		for _, sub := range p.Subcommands {
			fmt.Fprintf(&steps, step, p.patterns(sub.names(), " "), "at "+quote(p.path+" "+sub.Name))
			fmt.Fprintf(&offers, "%s -a %s -d %s\n", complete, sub.Name, quote(sub.Summary))
		}
		var valued []string
		for _, flag := range p.accepted() {
			offers.WriteString(complete)
			for _, name := range flag.names() {
				if long, isLong := strings.CutPrefix(name, "--"); isLong {
					offers.WriteString(" -l " + long)
				} else {
					offers.WriteString(" -s " + name[1:])
				}
			}
			if flag.takesValue() {
				valued = append(valued, flag.names()...)
				offers.WriteString(" -x")
			}
			if flag.Choices != nil {
				offers.WriteString(" -a " + quote(strings.Join(flag.Choices, " ")))
			}
			offers.WriteString(" -d " + quote(flag.Purpose) + "\n")
		}
		if valued != nil {
			fmt.Fprintf(&steps, step, p.patterns(valued, " "), "is_value 1")
		}
	}
	return fmt.Sprintf(fishScript, root.Name, steps.String(), offers.String())
}

const zshScript = `#compdef %[1]s
# Completion for %[1]s. Save it as _%[1]s in a folder of $fpath, or put this
# after compinit in ~/.zshrc:  eval "$(%[1]s --completion zsh)"
%[2]s
if [[ $funcstack[1] == _%[1]s ]]; then
    _%[1]s "$@"
else
    compdef _%[1]s %[1]s
fi
`

// zshChooser ends the function of a command that has subcommands.
const zshChooser = `        '(-): :->command' '(-)*:: :->rest' && ret=0
    case $state:$line[1] in
        command:*)
            local -a subcommands=(
%s            )
            _describe command subcommands && ret=0
%s            ;;
%s    esac
    return ret
`

func zshCompletion(root *Command) string {
	var functions strings.Builder
	for _, p := range places(root) {
		function := "_" + strings.ReplaceAll(p.path, " ", "_")
		fmt.Fprintf(&functions, "\n%s() {\n", function)
		if p.Subcommands != nil {
			functions.WriteString("    local context state state_descr line ret=1\n    local -A opt_args\n")
		}
		functions.WriteString("    _arguments -S \\\n")
		for _, flag := range p.accepted() {
			for _, name := range flag.names() {
				fmt.Fprintf(&functions, "        %s \\\n", quote(zshSpecification(name, flag)))
			}
		}
		if p.Subcommands == nil {
			functions.WriteString("        '*:file:_files'\n}\n")
			continue
		}
		var names, files, branches string
		for _, sub := range p.Subcommands {
			names += "                " + quote(sub.Name+":"+sub.Summary) + "\n"
			branches += fmt.Sprintf("        rest:%s) %s_%s && ret=0 ;;\n", strings.Join(sub.names(), " | rest:"), function, sub.Name)
		}
		if p.takesFiles() {
			files = "            _files && ret=0\n"
			branches += "        rest:*) _files && ret=0 ;;\n"
		}
		fmt.Fprintf(&functions, zshChooser+"}\n", names, files, branches)
	}
	return fmt.Sprintf(zshScript, root.Name, functions.String())
}

// zshSpecification describes one name of a flag to _arguments. Any flag may be repeated.
func zshSpecification(name string, flag Flag) string {
	purpose := "[" + strings.NewReplacer(`\`, `\\`, "[", `\[`, "]", `\]`).Replace(flag.Purpose) + "]"
	if !flag.takesValue() {
		return "*" + name + purpose
	}
	if strings.HasPrefix(name, "--") {
		name += "="
	} else if flag.Numeric {
		name += "+"
	}
	values := " "
	if flag.Choices != nil {
		values = "(" + strings.Join(flag.Choices, " ") + ")"
	}
	return "*" + name + purpose + ":" + flag.placeholder() + ":" + values
}
