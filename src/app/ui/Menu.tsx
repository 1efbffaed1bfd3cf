import { useRef } from 'react';
import { Button, Menu as AriaMenu, MenuItem, MenuTrigger, Popover } from 'react-aria-components';
import { Icon } from './Icon';

export interface MenuAction {
  readonly label: string;
  readonly run: () => void;
  readonly disabled?: boolean;
}

export function Menu({ label, actions }: { readonly label: string; readonly actions: readonly MenuAction[] }) {
  const button = useRef<HTMLButtonElement>(null);
  // Once the menu has closed, so that a dialog finds the focus on the button and gives it back there.
  const runLater = ({ run }: MenuAction) =>
    requestAnimationFrame(() => {
      button.current?.focus();
      run();
    });
  return (
    <MenuTrigger>
      <Button ref={button} className="button">
        {label} <Icon name="down" />
      </Button>
      <Popover placement="bottom end" offset={4}>
        <AriaMenu className="menu">
          {actions.map((action) => (
            <MenuItem
              className="menu-item"
              key={action.label}
              isDisabled={action.disabled}
              onAction={() => runLater(action)}
            >
              {action.label}
            </MenuItem>
          ))}
        </AriaMenu>
      </Popover>
    </MenuTrigger>
  );
}
