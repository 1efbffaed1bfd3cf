import { Button, Menu as AriaMenu, MenuItem, MenuTrigger, Popover } from 'react-aria-components';
import { Icon } from './Icon';

export interface MenuAction {
  readonly label: string;
  readonly run: () => void;
  readonly disabled?: boolean;
}

export function Menu({ label, actions }: { readonly label: string; readonly actions: readonly MenuAction[] }) {
  return (
    <MenuTrigger>
      <Button className="button">
        {label} <Icon name="down" />
      </Button>
      <Popover placement="bottom end" offset={4}>
        <AriaMenu className="menu">
          {actions.map((action) => (
            <MenuItem className="menu-item" key={action.label} isDisabled={action.disabled} onAction={action.run}>
              {action.label}
            </MenuItem>
          ))}
        </AriaMenu>
      </Popover>
    </MenuTrigger>
  );
}
