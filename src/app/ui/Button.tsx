import type { ComponentProps } from 'react';

interface ButtonProps extends ComponentProps<'button'> {
  readonly variant?: 'primary' | 'quiet' | 'danger';
  readonly small?: boolean;
}

export function Button({ variant, small, className, ...rest }: ButtonProps) {
  const classes = ['button', variant, small && 'small', className].filter(Boolean).join(' ');
  return <button type="button" className={classes} {...rest} />;
}
