/* Orders to a courier. */
%{
#include <stdio.h>
static const char *closer = "%}";
%}
%union { int count; struct { char *text; } name; }
%define api.pure full
%token SEND "send" IN 300 _("in")
%token <std::vector<int>> ID
%token END 0 "end of file"
%left IN
%start orders
%%
place[outer]: ID | place[left] "in" place %prec IN { $$ = '}'; /* } */ }

orders
  : %empty
  | orders order '\n' { if (1) { puts("}\""); } }
  ;
order: "send" <count>{ $$ = 1; }[middle] ID '@' place | error ;
  | SEND "end of file"
%%
int main(void) { return yyparse(); }
