// The names by which Emacs runs Calc's commands, where they are not the names of the functions behind them.

/** A name and its keys. */
const COMMANDS = `
pop DEL; pop-above M-DEL; enter RET; over LFD; roll-down TAB; roll-up M-TAB
degrees-mode m d; radians-mode m r; hms-mode m h; polar-mode m p; frac-mode m f; infinite-mode m i; symbolic-mode m s
plus +; minus -; times *; divide /; power ^; change-sign n; factorial !; log B; argument G; eval-num N
imaginary (0,1) *; mant-part f M; xpon-part f X; scale-float f S; increment f ]; decrement f [
fraction c F; to-degrees c d; to-radians c r; to-hms c h; percent M-%; convert-percent c %; percent-change b %
date t D; unix-time t U; new-month t M; new-year t Y; new-week t W; inc-month t I
business-days-plus t +; business-days-minus t -; time t N t P 9 24@ RET M--5 v p
fin-fv b F; fin-pv b P; fin-npv b N; fin-pmt b M; fin-nper b #; fin-rate b T; fin-irr b I
fin-sln b S; fin-syd b Y; fin-ddb b D
lshift-binary b l; rshift-binary b r; lshift-arith b L; rshift-arith b R; rotate-binary b t
pack-bits b p; unpack-bits b u
inc-gamma f G; inc-beta f B; bessel-J f j; bessel-Y f y; random k r; random-again k a; shuffle k h
extended-gcd k E; double-factorial k d; bernoulli-number k b; euler-number k e; stirling-number k s
prime-test k p; prime-factors k f; next-prime k n; prev-prime I k n
utpb k B; utpc k C; utpf k F; utpn k N; utpp k P; utpt k T
pack v p; unpack v u; concat |; subscript a _; subvector v s; vlength v l; vector-find v f; reverse-vector v v
mask-vector v m; expand-vector v e; conj-transpose v J; mdet v D; mlud v L; mtrace v T
remove-duplicates v +; set-union v V; set-intersect v ^; set-difference v -; set-xor v X; set-complement v ~
set-floor v F; set-enumerate v E; set-span v :; set-cardinality v #
vector-count u #; vector-sum u +; vector-prod u *; vector-max u X; vector-min u N; vector-mean u M
vector-mean-error I u M; vector-median H u M; vector-harmonic-mean I H u M; vector-geometric-mean u G
vector-sdev u S; vector-pop-sdev I u S; vector-variance H u S; vector-pop-variance I H u S
vector-covariance u C; vector-pop-covariance I u C; vector-correlation H u C
simplify-units u s; base-units u b; remove-units u r; extract-units u x; autorange-units u a`;

let keysByName: ReadonlyMap<string, string> | undefined;

export function keysOfCommand(name: string): string | undefined {
  keysByName ??= new Map(
    COMMANDS.split(/; |\n/).map((row) => [row.slice(0, row.indexOf(" ")), row.slice(row.indexOf(" ") + 1)]),
  );
  return name === "" ? undefined : keysByName.get(name);
}
