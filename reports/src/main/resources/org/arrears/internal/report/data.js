'use strict';
// The embedded results, and how their numbers are written.
const standings = new Map(embedded('standings').map((s, rank) => [s.name, {...s, rank}]));
const cases = embedded('cases').map(([subject, names, [shown, product, currency, notional, isMoney, cause]]) => {
  subject.halfWidthBp = (subject.ci_high - subject.ci_low) / 2 / subject.basis_point;
  // With no interval, the estimate and the errors mean nothing.
  if (subject.ci_high === Number.MAX_VALUE) {
    Object.assign(subject, {estimate: null, halfWidthBp: null, sweep: null});
    subject.checks.forEach(check => { check.difference_bp = null; });
  }
  subject.checks.forEach((check, i) => Object.assign(check, {subject, standing: standings.get(names[i])}));
  const check = subject.checks[shown] ?? {subject, formula: '', value: null, difference_bp: null, standing: standings.get('NOT_APPLICABLE')};
  const error = check.value === null || subject.estimate === null ? null : check.value - subject.estimate;
  return Object.assign(subject, {check, product, currency, notional, isMoney, cause, error});
});

// Under a tolerance that four decimals cannot show, a small number gets an exponent.
function bp(x, subject, signed = true) {
  if (x === null) return '';
  const fine = subject !== null && subject.tolerance_bp < 1e-3 && Math.abs(x) < 1e-3;
  if (!fine && Math.abs(x) < 5e-5) return '0.0000';
  return (signed && x > 0 ? '+' : '') + (fine ? x.toExponential(1) : x.toFixed(Math.abs(x) < 100 ? 4 : 1));
}

// As many decimals as show a ten-thousandth of a basis point, or a hundredth of a finer tolerance.
function amount(x, subject, signed = false) {
  const digits = Math.max(2, Math.min(12, Math.round(2 - Math.log10(subject.basis_point * Math.min(0.01, subject.tolerance_bp)))));
  return x === null ? '' : x.toLocaleString('en', {
    minimumFractionDigits: subject.sampler === null ? 2 : digits, maximumFractionDigits: digits, signDisplay: signed ? 'exceptZero' : 'negative',
  });
}
